import { createApp } from './app.ts';
import { readConfig } from './config.ts';

try {
  const config = readConfig(process.env);
  const app = await createApp(config);
  await app.listen({ host: config.host, port: config.port });
  // Under npm, Ctrl-C arrives twice: from the terminal, and passed on.
  let closing: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => (closing ??= app.close()));
  console.log(`Expenses is at ${app.listeningOrigin}\nIts files are in ${config.dataDir}`);
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  // A refused connection to a host with several addresses has a code but no message.
  console.error(`Expenses cannot start: ${message || code}`);
  if (code === 'EADDRINUSE') console.error('Set PORT to a free port.');
  if (code === 'ECONNREFUSED') console.error('Check DATABASE_URL, and that PostgreSQL is running.');
  if (process.env.LOG_LEVEL === 'debug') console.error(error);
  process.exit(1);
}
