import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MikroORM } from '@mikro-orm/postgresql';
import type { FastifyInstance } from 'fastify';
import { createApp } from '../src/app.ts';
import { readConfig } from '../src/config.ts';
import type { Transport } from './visitor.ts';

const { POSTGRES_URL } = process.env;
export const hasPostgres = Boolean(POSTGRES_URL);
export const databases = hasPostgres ? ['SQLite', 'PostgreSQL'] : ['SQLite'];

type Env = Record<string, string>;

/** An empty folder and database, and the instances that run on them. */
export class Site {
  readonly folder = mkdtempSync(join(tmpdir(), 'expenses-'));
  readonly #env: Env = { DATA_DIR: this.folder, PORT: '0', LOG_LEVEL: 'silent' };
  readonly #cleanUps: (() => unknown)[] = [() => rmSync(this.folder, { recursive: true })];

  static async create(database = 'SQLite'): Promise<Site> {
    const site = new Site();
    if (database === 'SQLite') return site;
    const name = `expenses_${randomBytes(6).toString('hex')}`;
    const server = new MikroORM({ clientUrl: urlOf('postgres'), discovery: { warnWhenNoEntities: false } });
    await server.em.execute(`create database ${name}`);
    site.#env.DATABASE_URL = urlOf(name);
    site.#cleanUps.push(
      () => server.close(),
      () => server.em.execute(`drop database ${name} with (force)`),
    );
    return site;
  }

  /** An instance in this process. */
  async open(env?: Env): Promise<{ app: FastifyInstance; transport: Transport }> {
    const app = await createApp(readConfig({ ...this.#env, ...env }));
    this.#cleanUps.push(() => app.close());
    const transport: Transport = async (url, { method, headers, body }) => {
      const reply = await app.inject({ url, method, headers, body });
      return { status: reply.statusCode, headers: reply.headers as Env, bytes: reply.rawPayload };
    };
    return { app, transport };
  }

  /** An instance in a process of its own. `launch` may put a command around that of the server. */
  async spawn(
    env?: Env,
    launch = (server: string[]) => server,
  ): Promise<{ child: ChildProcess; origin: string; transport: Transport }> {
    const main = fileURLToPath(new URL('../src/main.ts', import.meta.url));
    const [command = '', ...args] = launch([process.execPath, main]);
    const child = spawn(command, args, {
      // In a group of its own, so that the clean-up also reaches a server that has outlived its launcher.
      detached: command !== process.execPath,
      env: { NODE_OPTIONS: '--conditions=@mikro-inject/source', ...this.#env, ...env },
    });
    const closed = once(child, 'close');
    let isClosed = false;
    closed.then(() => (isClosed = true));
    this.#cleanUps.push(() => {
      if (command === process.execPath) child.kill('SIGKILL');
      else if (child.pid && !isClosed) process.kill(-child.pid, 'SIGKILL');
      return closed;
    });
    const origin = await new Promise<string>((resolve, reject) => {
      let output = '';
      child.stderr.on('data', (chunk) => (output += chunk));
      child.stdout.on('data', (chunk) => {
        const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(chunk)) ?? [];
        if (address) resolve(address);
      });
      closed.then(() => reject(new Error(output)));
    });
    const transport: Transport = async (url, request) => {
      const reply = await fetch(origin + url, { ...request, redirect: 'manual' });
      const bytes = Buffer.from(await reply.arrayBuffer());
      return { status: reply.status, headers: Object.fromEntries(reply.headers), bytes };
    };
    return { child, origin, transport };
  }

  /** The paths of the stored files of one kind. */
  files(kind: 'receipts' | 'payouts' | 'temporary'): string[] {
    return readdirSync(this.folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.parentPath.startsWith(join(this.folder, 'files', kind)))
      .map((entry) => join(entry.parentPath, entry.name))
      .sort();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const cleanUp of this.#cleanUps.toReversed()) await cleanUp();
  }
}

function urlOf(database: string): string {
  return Object.assign(new URL(POSTGRES_URL ?? ''), { pathname: database }).href;
}
