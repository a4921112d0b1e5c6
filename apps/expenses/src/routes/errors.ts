import { NotFoundError } from '@mikro-orm/core';
import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import { NotAllowed } from '../model/refusal.ts';
import { messagePage } from '../pages/layout.ts';
import { diskFullMessage, isDiskFull } from './disk-full.ts';
import { send } from './show.ts';

export function showErrors(app: FastifyInstance): void {
  app.setErrorHandler((error: FastifyError, request, reply) => {
    if (error instanceof NotFoundError) return notFound(reply);
    if (error instanceof NotAllowed) return send(reply.code(403), messagePage('Not allowed', error.message));
    if (String(error.code).startsWith('FST_CSRF')) {
      return send(
        reply.code(403),
        messagePage('This form has expired', 'Go back, reload the page and try again.'),
      );
    }
    if (error.statusCode && error.statusCode < 500) {
      return send(reply.code(error.statusCode), messagePage('That did not work', error.message));
    }
    request.log.error(error);
    if (isDiskFull(error)) return send(reply.code(507), messagePage('That did not work', diskFullMessage));
    return send(
      reply.code(500),
      messagePage('Something went wrong', 'The fault is ours. Try again in a moment.'),
    );
  });
  app.setNotFoundHandler((_request, reply) => notFound(reply));
}

/** Also for another person's claim, whose existence is none of the visitor's business. */
function notFound(reply: FastifyReply): FastifyReply {
  return send(reply.code(404), messagePage('Not found', 'There is nothing here. It may have been deleted.'));
}
