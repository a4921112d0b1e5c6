import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@swc/core';
import { afterAll, expect, test } from 'vitest';

const parent = join(import.meta.dirname, '../temp');
mkdirSync(parent, { recursive: true });
const cwd = mkdtempSync(join(parent, 'cycle-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const imports = ["import { Order } from './order.js';", "import { Shipping } from './shipping.js';"];
const main = `
  import { EntityInjectionModule, NestEntityFactory } from '@mikro-inject/nestjs';
  import { withEntityFactory } from '@mikro-inject/orm';
  import { MikroOrmModule } from '@mikro-orm/nestjs';
  import { MikroORM, SqliteDriver } from '@mikro-orm/sqlite';
  import { NestFactory } from '@nestjs/core';

  const entityFactory = new NestEntityFactory();
  const config = withEntityFactory({ driver: SqliteDriver, dbName: ':memory:', entities: [Order], entityFactory });
  const imports = [MikroOrmModule.forRoot(config), EntityInjectionModule.forRoot(entityFactory)];
  const root = { module: class Root {}, imports, providers: [Shipping] };
  const app = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
  console.log(app.get(MikroORM).em.fork().getReference(Order, 7).label());
  await app.close();`;

/** Compiles the two files to ES modules as Nest's CLI has SWC do it, and runs an application of them. */
function run(firstLines: string[], edit = (source: string) => source) {
  for (const name of ['order', 'shipping']) {
    const source = edit(readFileSync(join(import.meta.dirname, `cycle/${name}.ts`), 'utf8'));
    const { code } = transformSync(source.replaceAll(".ts'", ".js'"), {
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: { legacyDecorator: true, decoratorMetadata: true },
      },
    });
    writeFileSync(join(cwd, `${name}.js`), code);
  }
  writeFileSync(join(cwd, 'main.js'), firstLines.join('') + main);
  const args = ['--conditions=@mikro-inject/source', 'main.js'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return stdout || stderr;
}

test('an entity and a provider that import each other start, whichever is imported first', () => {
  expect([run(imports), run(imports.toReversed())]).toEqual(['Order 7\n', 'Order 7\n']);
});

test('they need the alias, or the recorded type is read too early', () => {
  const withoutAlias = (source: string) => source.replace('Later<Shipping>', 'Shipping');
  expect(run(imports.toReversed(), withoutAlias)).toContain("Cannot access 'Shipping' before initialization");
});
