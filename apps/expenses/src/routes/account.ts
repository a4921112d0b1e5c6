import type { FastifyInstance } from 'fastify';
import { accountPage } from '../pages/account.ts';
import { userOf } from './protect.ts';
import { show, showAgain } from './show.ts';

export function accountRoutes(app: FastifyInstance): void {
  app.get<{ Querystring: { saved?: string } }>('/account', (request, reply) => {
    const user = userOf(request);
    const typed = { payoutMethod: user.payoutMethod, iban: user.iban?.replace(/.{4}\B/g, '$& ') };
    return show(reply, (form) => accountPage(form, user, 'saved' in request.query), { typed });
  });

  app.post('/account', async (request, reply) => {
    const user = userOf(request);
    try {
      user.choosePayout(request.typed);
    } catch (error) {
      return showAgain(reply, (form) => accountPage(form, user, false), error);
    }
    await request.diScope.cradle.em.flush();
    return reply.redirect('/account?saved', 303);
  });
}
