import type { FastifyReply } from 'fastify';
import { InvalidInput, Outdated } from '../model/refusal.ts';
import type { Form } from '../pages/fields.ts';
import { layout, type Page } from '../pages/layout.ts';
import { diskFullMessage, isDiskFull } from './disk-full.ts';

/** Sends a page that needs no session, such as the one for a database that is down. */
export function send(reply: FastifyReply, page: Page, visit?: Parameters<typeof layout>[1]): FastifyReply {
  return reply.type('text/html; charset=utf-8').send(layout(page, visit).toString());
}

export function show(reply: FastifyReply, render: (form: Form) => Page, state?: Partial<Form>): FastifyReply {
  const form = { csrf: reply.generateCsrf(), typed: {}, problems: {}, ...state };
  return send(reply, render(form), { user: reply.request.diScope.cradle.currentUser, form });
}

/** Shows a form again, with what was typed and what was wrong. Any other error is thrown on. */
export function showAgain(
  reply: FastifyReply,
  render: (form: Form) => Page,
  error: unknown,
  state?: Partial<Form>,
): FastifyReply {
  const form = { typed: reply.request.typed, ...state };
  if (error instanceof InvalidInput)
    return show(reply.code(422), render, { ...form, problems: { ...form.problems, ...error.problems } });
  if (error instanceof Outdated) return show(reply.code(409), render, { ...form, notice: error.message });
  if (!isDiskFull(error)) throw error;
  reply.log.error(error);
  return show(reply.code(507), render, { ...form, notice: diskFullMessage });
}
