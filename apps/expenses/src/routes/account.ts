import type { FastifyInstance } from 'fastify';
import { friendlyFormatIBAN } from 'ibantools';
import type { Database } from '../database/database.ts';
import type { User } from '../model/user.ts';
import { accountPage } from '../pages/account.ts';
import { userOf } from './protect.ts';
import { show, showAgain } from './show.ts';

export function accountRoutes(app: FastifyInstance): void {
  app.get<{ Querystring: { saved?: string } }>('/account', (request, reply) => {
    const user = userOf(request);
    const typed = { payoutMethod: user.payoutMethod, iban: friendlyFormatIBAN(user.iban ?? '') ?? '' };
    return show(reply, (form) => accountPage(form, user, 'saved' in request.query), { typed });
  });

  app.post('/account', async (request, reply) => {
    const user = userOf(request);
    const before = user.bankAccount();
    try {
      user.choosePayout(request.typed);
      await request.diScope.cradle.em.transactional(async (em) => {
        if (user.bankAccount() !== before) await outdatePayButtons(em, user);
      });
    } catch (error) {
      return showAgain(reply, (form) => accountPage(form, user, false), error);
    }
    return reply.redirect('/account?saved', 303);
  });
}

/**
 * The page of an approved claim says where the money would go, so a change of that is a new version of the claim.
 * The other unpaid claims are only locked, so that none is approved in between.
 */
async function outdatePayButtons(em: Database['em'], owner: User): Promise<void> {
  const sql = `update claims set version = version + case status when 'approved' then 1 else 0 end
    where owner_id = ? and status <> 'paid'`;
  await em.execute(sql, [owner.id]);
}
