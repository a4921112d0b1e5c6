import { normalizeIP } from '@fastify/rate-limit';
import { newEntity } from '@mikro-inject/orm';
import { UniqueConstraintViolationException } from '@mikro-orm/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { setOnce } from '../database/settings.ts';
import { normalEmail, storedFormsOf } from '../model/email.ts';
import { InvalidInput } from '../model/refusal.ts';
import { User } from '../model/user.ts';
import { signInPage, signUpPage } from '../pages/account.ts';
import type { Form } from '../pages/fields.ts';
import type { Page } from '../pages/layout.ts';
import { nextPage } from '../pages/next-page.ts';
import { openedLink, rememberLink } from './opened-link.ts';
import { show, showAgain } from './show.ts';

export function signInRoutes(app: FastifyInstance): void {
  const config = { isPublic: true };
  const timeWindow = '5 minutes';
  const perAddress = app.createRateLimit({ max: 200, timeWindow });
  // With the address in the key, a stranger cannot lock someone out of their account.
  const keyGenerator = ({ ip, typed }: FastifyRequest) => `${normalizeIP(ip)} ${normalEmail(typed.email)}`;
  const perAccount = app.createRateLimit({ max: 10, timeWindow, keyGenerator });

  const limit = (page: (form: Form) => Page, limiter: typeof perAddress) => {
    return async (request: FastifyRequest, reply: FastifyReply) => {
      const result = await limiter(request);
      if (result.isAllowed || !result.isExceeded) return;
      const notice = 'Too many attempts. Try again in five minutes.';
      return show(reply.code(429).header('retry-after', result.ttlInSeconds), page, {
        typed: request.typed,
        notice,
      });
    };
  };

  app.get('/', (_request, reply) => reply.redirect('/claims', 303));
  for (const [path, page] of Object.entries({ '/sign-in': signInPage, '/sign-up': signUpPage })) {
    app.get<{ Querystring: { next?: unknown } }>(path, { config }, (request, reply) => {
      const next = openedLink(request);
      if (request.diScope.cradle.currentUser) return reply.redirect(next ?? '/claims', 303);
      return show(reply, page, { typed: { next } });
    });
  }

  app.post('/sign-up', { config, preHandler: limit(signUpPage, perAddress) }, async (request, reply) => {
    const { em } = request.diScope.cradle;
    const user = newEntity(em, User);
    try {
      await user.signUp(request.typed);
      await em.transactional(async (em) => {
        if ((await setOnce(em, 'first-account', user.id)) === user.id) user.role = 'approver';
        em.persist(user);
      });
    } catch (error) {
      const taken = new InvalidInput({ email: 'That address already has an account. Sign in instead.' });
      return showAgain(
        reply,
        signUpPage,
        error instanceof UniqueConstraintViolationException ? taken : error,
      );
    }
    return signIn(reply, user);
  });

  const preHandler = [limit(signInPage, perAddress), limit(signInPage, perAccount)];
  app.post('/sign-in', { config, preHandler }, async (request, reply) => {
    const { diScope, typed } = request;
    for (const user of await diScope.cradle.em.find(User, { email: storedFormsOf(typed.email) })) {
      if (!(await user.hasPassword(typed.password))) continue;
      // Counted first and given back now, or guesses sent all at once would all get through.
      for (const limiter of [perAddress, perAccount]) await limiter(request, { refund: true });
      return signIn(reply, user);
    }
    return show(reply.code(401), signInPage, {
      typed,
      notice: 'The email address or the password is wrong.',
    });
  });

  app.post('/sign-out', async (request, reply) => {
    await request.session.destroy();
    return reply.redirect('/sign-in', 303);
  });
}

async function signIn(reply: FastifyReply, user: User): Promise<FastifyReply> {
  const { request } = reply;
  // A new session would end the forms in the tab where this user has already signed in.
  if (request.session.userId !== user.id) {
    const visitorCsrf = request.session.visitorCsrf ?? request.session._csrf;
    // A session id that someone learnt before this must be worth nothing after it.
    await request.session.regenerate();
    Object.assign(request.session, { userId: user.id, visitorCsrf });
    // Made now, or two tabs that open at once would each make their own secret.
    reply.generateCsrf();
  }
  rememberLink(reply);
  return reply.redirect(nextPage(request.typed.next) ?? '/claims', 303);
}
