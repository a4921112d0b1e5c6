// Loads each package both ways. The argument says which way comes first, and may change with each package.
const names = ['entity-factory', 'orm', 'awilix', 'nestjs', 'reconstitutor', 'events', 'proxy', 'audit'];
const orders = { import: () => true, require: () => false, alternate: (index) => index % 2 === 1 };
const importsFirst = orders[process.argv[2]];

async function main() {
  const imported = {};
  const required = {};
  for (const [index, name] of names.entries()) {
    if (importsFirst(index)) await import(`@mikro-inject/${name}`);
    required[name] = require(`@mikro-inject/${name}`);
    imported[name] = await import(`@mikro-inject/${name}`);
  }
  const twice = names.flatMap((name) =>
    Object.keys({ ...imported[name], ...required[name] }).filter(
      (key) => imported[name][key] !== required[name][key],
    ),
  );
  console.log(`Loaded twice: ${twice.join() || 'nothing'}`);

  const { EntitySchema, MikroORM } = require('@mikro-orm/sqlite');
  const { asValue, createContainer } = require('awilix');
  class Note {
    constructor({ user }) {
      this.user = user;
    }
  }
  const container = createContainer().register({
    user: imported.awilix.providedByScope(),
    note: required.awilix.asEntityFactory(Note),
  });
  const orm = await MikroORM.init(
    required.orm.withEntityFactory({
      entities: [new EntitySchema({ class: Note, properties: { id: { type: 'number', primary: true } } })],
      dbName: ':memory:',
      entityFactory: new imported.awilix.AwilixEntityFactory(container),
    }),
  );
  const scope = container.createScope().register({ user: asValue('Ada') });
  imported.awilix.runInScope(orm, scope, () => {
    console.log(`${orm.em.create(Note, {}).user}, one scope: ${required.awilix.scopeOf(orm.em) === scope}`);
  });
  try {
    orm.em.fork().create(Note, {});
  } catch (error) {
    const isShared = [imported, required].every(
      (way) => error instanceof way['entity-factory'].MikroInjectError,
    );
    console.log(`${error.code}, one MikroInjectError: ${isShared}`);
  }
  await orm.close();
}

main();
