import { resolve } from 'node:path';
import { currencies, isCurrency } from './model/money.ts';

export type Config = ReturnType<typeof readConfig>;

/** A variable that is empty counts as not set. */
export function readConfig(env: NodeJS.ProcessEnv) {
  const port = env.PORT || '3000';
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error('PORT must be a number up to 65535.');
  const homeCurrency = (env.HOME_CURRENCY || 'EUR').toUpperCase();
  if (!isCurrency(homeCurrency)) throw new Error(`HOME_CURRENCY must be one of ${currencies.join(', ')}.`);
  if (env.SESSION_SECRET && env.SESSION_SECRET.length < 32) {
    throw new Error('SESSION_SECRET needs at least 32 characters. Leave it out to have one generated.');
  }
  return {
    host: env.HOST || '127.0.0.1',
    port: Number(port),
    dataDir: resolve(env.DATA_DIR || resolve(import.meta.dirname, '../data')),
    databaseUrl: readUrl(env, 'DATABASE_URL', /^postgres(ql)?:\/\//, 'postgresql://user@host/expenses'),
    ratesUrl: readUrl(env, 'RATES_URL', /^https?:\/\//, 'https://rates.example/latest'),
    homeCurrency,
    sessionSecret: env.SESSION_SECRET || undefined,
    trustProxy: env.TRUST_PROXY || false,
    logLevel: env.LOG_LEVEL || 'warn',
  };
}

function readUrl(env: NodeJS.ProcessEnv, name: string, scheme: RegExp, example: string): string | undefined {
  const url = env[name] || undefined;
  if (url && !(scheme.test(url) && URL.canParse(url))) throw new Error(`${name} must look like ${example}.`);
  return url;
}
