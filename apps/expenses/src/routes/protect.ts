import { hash, randomBytes } from 'node:crypto';
import cookie from '@fastify/cookie';
import Tokens from '@fastify/csrf';
import csrfProtection from '@fastify/csrf-protection';
import rateLimit from '@fastify/rate-limit';
import session from '@fastify/session';
import { asValue } from 'awilix';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { attemptStore } from '../database/attempt-store.ts';
import { sessionStore } from '../database/session-store.ts';
import { setOnce } from '../database/settings.ts';
import { NotAllowed } from '../model/refusal.ts';
import { User } from '../model/user.ts';
import { rememberLink } from './opened-link.ts';

declare module 'fastify' {
  interface Session {
    _csrf?: string;
    /** The secret from before signing in, which a sign-in form that is still open in another tab was made with. */
    visitorCsrf?: string;
  }
  interface FastifyContextConfig {
    /** Open to visitors who are not signed in. */
    isPublic?: boolean;
  }
}

/** Unless it says otherwise a route needs a signed-in user, and every POST needs the form's CSRF token. */
export async function protect(app: FastifyInstance): Promise<void> {
  const { config, orm } = app.diContainer.cradle;
  await app.register(cookie);
  await app.register(session, {
    secret:
      config.sessionSecret ??
      (await setOnce(orm.em.fork(), 'session-secret', randomBytes(32).toString('hex'))),
    store: sessionStore(orm),
    cookieName: 'expenses-session',
    cookie: { secure: 'auto', sameSite: 'lax', maxAge: 7 * 24 * 3_600_000 },
    saveUninitialized: false,
    rolling: false,
  });
  await app.register(csrfProtection, { sessionPlugin: '@fastify/session' });
  await app.register(rateLimit, { global: false, store: attemptStore(orm) });

  app.addHook('onRequest', async (request, reply) => {
    const { userId } = request.session;
    const user = userId ? await request.diScope.cradle.em.findOne(User, userId) : null;
    request.diScope.register({ currentUser: asValue(user) });
    if (user) return;
    if (!request.routeOptions.config.isPublic) {
      if (request.method === 'GET' && !request.is404) rememberLink(reply, request.url);
      return reply.redirect('/sign-in', 303);
    }
    // This session is not stored, so its secret must follow from its id, which only the visitor's cookie holds.
    request.session._csrf ??= hash('sha256', `csrf ${request.session.sessionId}`);
  });
  app.addHook('preHandler', (request, reply, done) => {
    if (request.method !== 'POST' || request.is404 || isFromBeforeSignIn(request)) done();
    else app.csrfProtection(request, reply, done);
  });
  app.addHook('onSend', async (_request, reply) => {
    reply.header('cache-control', 'no-store');
  });
}

const tokens = Tokens();

/** Such a token opens only the routes that it opened then. */
function isFromBeforeSignIn({ routeOptions, session, typed }: FastifyRequest): boolean {
  return routeOptions.config.isPublic === true && tokens.verify(session.visitorCsrf ?? '', typed._csrf ?? '');
}

export function userOf(request: FastifyRequest): User {
  const { currentUser } = request.diScope.cradle;
  if (!currentUser) throw new NotAllowed('Sign in first.');
  return currentUser;
}
