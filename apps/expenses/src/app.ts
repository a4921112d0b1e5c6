import { readFile } from 'node:fs/promises';
import { fastifyAwilixPlugin } from '@fastify/awilix';
import helmet from '@fastify/helmet';
import Fastify, { type FastifyInstance } from 'fastify';
import { closePromptly } from './close-promptly.ts';
import type { Config } from './config.ts';
import { openContainer, type Cradle as Services } from './container.ts';
import { accountRoutes } from './routes/account.ts';
import { claimRoutes } from './routes/claims.ts';
import { showErrors } from './routes/errors.ts';
import { acceptForms } from './routes/forms.ts';
import { protect } from './routes/protect.ts';
import { signInRoutes } from './routes/sign-in.ts';
import { startHousekeeping } from './services/housekeeping.ts';

declare module '@fastify/awilix' {
  interface Cradle extends Services {}
}

const assets = { 'style.css': 'text/css', 'forms.js': 'text/javascript', 'icon.svg': 'image/svg+xml' };

export async function createApp(config: Config): Promise<FastifyInstance> {
  const app = Fastify({
    logger: { level: config.logLevel },
    trustProxy: config.trustProxy,
    requestTimeout: 300_000,
  });
  const container = await openContainer(config, app.log);
  const stopHousekeeping = await startHousekeeping(container);
  app.addHook('onClose', async () => {
    await stopHousekeeping();
    await container.cradle.orm.close();
  });
  await app.register(fastifyAwilixPlugin, { container, disposeOnClose: false });
  await app.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { defaultSrc: ["'self'"], baseUri: ["'none'"], formAction: ["'self'"] },
    },
    xFrameOptions: { action: 'deny' },
    // That is for whatever speaks HTTPS in front of the service to decide.
    strictTransportSecurity: false,
  });
  closePromptly(app);

  for (const [name, type] of Object.entries(assets)) {
    const content = await readFile(new URL(`../public/${name}`, import.meta.url));
    app.get(`/${name}`, (_request, reply) =>
      reply.type(type).header('cache-control', 'max-age=300').send(content),
    );
  }

  // In a context of their own, so that the assets cost no session lookup.
  await app.register(async (pages) => {
    showErrors(pages);
    await acceptForms(pages);
    await protect(pages);
    signInRoutes(pages);
    accountRoutes(pages);
    claimRoutes(pages);
  });
  return app;
}
