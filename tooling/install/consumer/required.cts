// The compiler turns these imports into `require` calls.
import { auditing } from '@mikro-inject/audit';
import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import { entityFactoryOf, withEntityFactory } from '@mikro-inject/orm';
import { ConflictError } from '@mikro-inject/proxy';
import { AfterCommitError } from '@mikro-inject/reconstitutor';
import { MikroORM } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';
import { Guest, guests } from './model.js';

function throwsSharedError(misuse: (nothing: never) => unknown): boolean {
  try {
    misuse(undefined as never);
    return false;
  } catch (error) {
    return error instanceof MikroInjectError;
  }
}

async function main(): Promise<void> {
  const sharesError = [
    ...[auditing, asEntityFactory, entityFactoryOf].map(throwsSharedError),
    ...[ConflictError, AfterCommitError].map(({ prototype }) => prototype instanceof MikroInjectError),
    (await import('@mikro-inject/entity-factory')).MikroInjectError === MikroInjectError,
  ];
  console.log(`${typeof require}, one MikroInjectError: ${sharesError.every(Boolean)}`);

  const container = createContainer().register({ greeting: asValue('Hi'), guest: asEntityFactory(Guest) });
  const entityFactory = new AwilixEntityFactory(container);
  const orm = await MikroORM.init(
    withEntityFactory({ entities: [guests], dbName: ':memory:', entityFactory }),
  );
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
  await orm.em.fork().insert(Guest, { name: 'Ada', createdAt: new Date() });
  console.log((await orm.em.fork({ entityFactory }).findOneOrFail(Guest, 1)).greet());
  await orm.close();
}

void main();
