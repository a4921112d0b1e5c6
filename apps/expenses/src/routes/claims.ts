import { createHash, randomUUID } from 'node:crypto';
import { newEntity } from '@mikro-inject/orm';
import { LockMode, UniqueConstraintViolationException } from '@mikro-orm/core';
import { encodeExtended } from 'content-disposition';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Cradle } from '../container.ts';
import { Claim } from '../model/claim.ts';
import { Receipt, type Upload } from '../model/receipt.ts';
import { Outdated, Refusal } from '../model/refusal.ts';
import { claimPage } from '../pages/claim.ts';
import { claimFormPage } from '../pages/claim-form.ts';
import { claimListPage } from '../pages/claim-list.ts';
import { homeAmountsOf } from '../pages/claim-parts.ts';
import { overSaved, savedFields, sawClaim, sawClaimAndAccount } from '../pages/seen.ts';
import { isDiskFull } from './disk-full.ts';
import { holdUpload, uploadOf } from './held-upload.ts';
import { userOf } from './protect.ts';
import { show, showAgain } from './show.ts';

type ById = { Params: { id: string } };
type Change = (claim: Claim, em: Cradle['em']) => unknown;

const id = ':id(^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$)';
const pageSize = 50;
const populate = ['owner', 'payout', 'receipts', 'updatedBy', 'history.createdBy'] as const;

const buttons: Record<string, Change> = {
  approve: (claim) => claim.approve(),
  reject: (claim) => claim.reject(),
  'discard-edit': (claim) => claim.discardEdit(),
  pay: (claim) => claim.pay(),
  delete: (claim, em) => {
    claim.assertMay('delete');
    em.remove(claim);
  },
};

export function claimRoutes(app: FastifyInstance): void {
  const querystring = {
    type: 'object',
    properties: { page: { type: 'integer', minimum: 1, maximum: 1e6, default: 1 } },
  };
  app.get<{ Querystring: { page: number } }>(
    '/claims',
    { schema: { querystring } },
    async (request, reply) => {
      const { em, config } = request.diScope.cradle;
      const { page } = request.query;
      const user = userOf(request);
      const [claims, total] = await em.findAndCount(Claim, Claim.visibleTo(user), {
        populate: ['owner', 'payout', 'updatedBy'],
        orderBy: { createdAt: 'desc', id: 'asc' },
        limit: pageSize,
        offset: (page - 1) * pageSize,
      });
      const home = await homeAmountsOf(claims, config);
      return show(reply, () =>
        claimListPage({ user, claims, home, page, hasOlder: page * pageSize < total }),
      );
    },
  );

  app.get('/claims/new', (request, reply) => {
    const { clock, config } = request.diScope.cradle;
    const today = clock.now().toISOString().slice(0, 10);
    return show(reply, claimFormPage, {
      typed: { formId: randomUUID(), spentOn: today, currency: config.homeCurrency },
    });
  });

  app.post('/claims', async (request, reply) => {
    const { em } = request.diScope.cradle;
    try {
      const upload = await uploadOf(request);
      const claim = newEntity(em, Claim, { id: newClaimId(request, upload), typed: request.typed, upload });
      await em
        .persist(claim)
        .flush()
        .catch((error) => {
          if (!(error instanceof UniqueConstraintViolationException)) throw error;
        });
      return reply.redirect(`/claims/${claim.id}`, 303);
    } catch (error) {
      if (!(error instanceof Refusal || isDiskFull(error))) throw error;
      return showAgain(reply, claimFormPage, error, await holdUpload(request, error));
    }
  });

  app.get<ById>(`/claims/${id}`, (request, reply) => showClaim(request, reply));

  app.get<ById>(`/claims/${id}/edit`, async (request, reply) => {
    const claim = await findClaim(request);
    claim.assertMay('edit');
    return show(reply, (form) => claimFormPage(form, claim), {
      typed: { ...savedFields(claim), version: String(claim.version) },
    });
  });

  app.post<ById>(`/claims/${id}/edit`, async (request, reply) => {
    try {
      const upload = await uploadOf(request);
      await changeClaim(request, (claim) => claim.edit(request.typed, upload));
    } catch (error) {
      if (!(error instanceof Refusal || isDiskFull(error))) throw error;
      const claim = await findClaim(request);
      claim.assertMay('edit');
      const held = await holdUpload(request, error);
      const typed = overSaved(held.typed ?? request.typed, claim);
      return showAgain(reply, (form) => claimFormPage(form, claim), error, { ...held, typed });
    }
    return reply.redirect(`/claims/${request.params.id}`, 303);
  });

  for (const [name, change] of Object.entries(buttons)) {
    app.post<ById>(`/claims/${id}/${name}`, async (request, reply) => {
      try {
        await changeClaim(request, change, name === 'pay' ? sawClaimAndAccount : sawClaim);
      } catch (error) {
        if (error instanceof Outdated) return showClaim(request, reply.code(409), error.message);
        throw error;
      }
      // Now, so that the next page can say that it is sent. Housekeeping delivers whatever this leaves.
      if (name === 'pay')
        await request.diScope.cradle.events.deliver().catch((error) => request.log.error(error));
      return reply.redirect(name === 'delete' ? '/claims' : `/claims/${request.params.id}`, 303);
    });
  }

  // The pages' policy would get in the way of the browser's own viewers for images and PDFs.
  app.get<ById>(`/receipts/${id}`, { helmet: { contentSecurityPolicy: false } }, async (request, reply) => {
    const where = { id: request.params.id, claim: Claim.visibleTo(userOf(request)) };
    const { em } = request.diScope.cradle;
    const receipt = await em.findOneOrFail(Receipt, where);
    const bytes = await receipt.read().catch(async (error) => {
      // A receipt that was deleted since the query is not found. Any other missing file is our fault.
      await em.findOneOrFail(Receipt, where, { refresh: true });
      throw error;
    });
    // Always both forms, which the library's `create` gives only for some names: a client may read either.
    const ascii = receipt.name.replace(/[^\w .-]/g, '_');
    const disposition = `inline; filename="${ascii}"; filename*=${encodeExtended(receipt.name)}`;
    return reply.type(receipt.mediaType).header('content-disposition', disposition).send(bytes);
  });
}

function whereClaim(request: FastifyRequest<ById>) {
  return { id: request.params.id, ...Claim.visibleTo(userOf(request)) };
}

function findClaim(request: FastifyRequest<ById>): Promise<Claim> {
  return request.diScope.cradle.em.findOneOrFail(Claim, whereClaim(request), { populate });
}

async function showClaim(request: FastifyRequest<ById>, reply: FastifyReply, notice?: string) {
  const claim = await findClaim(request);
  const home = await homeAmountsOf([claim], request.diScope.cradle.config);
  return show(reply, (form) => claimPage(form, claim, home), { notice, typed: request.typed });
}

/**
 * Changes to a claim take turns, and each must come from a page that showed the latest version. So a double
 * click acts once, and nobody approves an amount that they have not seen.
 */
async function changeClaim(
  request: FastifyRequest<ById>,
  change: Change,
  isCurrent = sawClaim,
): Promise<void> {
  await request.diScope.cradle.em.transactional(async (em) => {
    const claim = await em.findOneOrFail(Claim, whereClaim(request), {
      lockMode: LockMode.PESSIMISTIC_WRITE,
    });
    await em.populate(claim, populate);
    if (!isCurrent(request.typed, claim)) {
      const what = sawClaim(request.typed, claim)
        ? 'The claim is the same, but how its owner is paid'
        : 'This claim';
      throw new Outdated(`${what} changed after you opened the page. Check it before you try again.`);
    }
    change(claim, em);
  });
}

/** The same form sent twice gets the same id, so the database refuses the second claim of a double click. */
function newClaimId(request: FastifyRequest, upload: Upload | undefined): string {
  const { formId, ...typed } = request.typed;
  return createHash('sha256')
    .update(JSON.stringify([userOf(request).id, formId || randomUUID(), typed]))
    .update(upload?.bytes ?? '')
    .digest('hex')
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}
