import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { newProject } from './project.ts';

// Vite's ways to a second copy of MikroORM 7 are in vite.test.ts.
const program = `
  const { EntitySchema, MikroORM } = require('@mikro-orm/sqlite');
  if (process.env.COPIES === '2') for (const file in require.cache) delete require.cache[file];
  const { auditing } = require('@mikro-inject/audit');
  const { SimpleEntityFactory } = require('@mikro-inject/entity-factory');
  const { withEntityFactory } = require('@mikro-inject/orm');
  const { ProxyManager } = require('@mikro-inject/proxy');
  const { reconstitution } = require('@mikro-inject/reconstitutor');

  class Visit {}
  const properties = { id: { type: 'number', primary: true }, createdAt: { type: 'Date' } };
  const options = () => ({ dbName: ':memory:', entities: [new EntitySchema({ class: Visit, properties })] });
  (async () => {
    for (const config of [
      withEntityFactory({ ...options(), entityFactory: new SimpleEntityFactory() }),
      { ...options(), extensions: [auditing({ entities: [Visit], clock: { now: () => new Date() } })] },
      { ...options(), extensions: [reconstitution([{ appliesTo: Visit, onSave() {} }])] },
    ]) {
      console.log(await MikroORM.init(config).then(() => 'started', (error) => error.code ?? error));
    }
    const proxies = new ProxyManager().register(Visit, class extends Visit {});
    const proxied = (orm) => proxies.transform(orm.em.fork().getReference(Visit, 1)) && 'started';
    console.log(await MikroORM.init(options()).then(proxied).catch((error) => error.code ?? error));
    process.exit();
  })();`;

test.each([
  ['1', 'started'],
  ['2', 'DUPLICATE_MIKRO_ORM'],
])(
  'with MikroORM 6 loaded %s time(s), injection, audit, reconstitutors and proxies give: %s',
  async (COPIES, outcome) => {
    const options = { cwd: newProject('vite', 6), env: { ...process.env, COPIES } };
    const { stdout } = await promisify(execFile)(process.execPath, ['--eval', program], options);
    expect(stdout.trim().split('\n')).toEqual(Array(4).fill(outcome));
  },
);
