import type { FastifyReply, FastifyRequest } from 'fastify';
import { nextPage } from '../pages/next-page.ts';

// In a cookie rather than in the redirect, which clients know as exactly `/sign-in`. From there on the form holds it.
const cookie = 'expenses-next';

/** Any other link, or none, forgets the one before. */
export function rememberLink(reply: FastifyReply, link?: string): void {
  const next = nextPage(link);
  const options = { path: '/', httpOnly: true, sameSite: 'lax' } as const;
  if (next) reply.setCookie(cookie, next, { ...options, maxAge: 3600 });
  else if (reply.request.cookies[cookie]) reply.clearCookie(cookie, options);
}

export function openedLink(request: FastifyRequest<{ Querystring: { next?: unknown } }>): string | undefined {
  return nextPage(request.query.next ?? request.cookies[cookie]);
}
