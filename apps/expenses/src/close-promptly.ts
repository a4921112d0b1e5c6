import type { FastifyInstance } from 'fastify';

const grace = 5000;

/**
 * On `app.close()`, requests under way get five seconds. Left alone, Node would wait for the slowest upload, and
 * then for the browser to give up its idle connection.
 */
export function closePromptly(app: FastifyInstance): void {
  app.addHook('preClose', async () => {
    const { server } = app;
    if (!server.listening) return;
    const idle = setInterval(() => server.closeIdleConnections(), 50);
    const all = setTimeout(() => server.closeAllConnections(), grace);
    server.once('close', () => {
      clearInterval(idle);
      clearTimeout(all);
    });
  });
}
