import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { Factory, Seeder, SeedManager } from '@mikro-orm/seeder';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { expect, onTestFinished, test } from 'vitest';

class Login {
  constructor(hash, input) {
    if (input) this.password = hash(input.password);
  }
}

class LoginFactory extends Factory {
  model = Login;

  definition() {
    return { password: 'default' };
  }
}

class LoginSeeder extends Seeder {
  async run(em) {
    em.create(Login, { password: 'created' });
    new LoginFactory(em).make(1);
    await new LoginFactory(em).createOne({ password: 'overridden' });
  }
}

test('a seeder and its factories pass what a class takes to its constructor', async () => {
  const properties = { id: { type: 'number', primary: true }, password: { type: 'string' } };
  const create = ({ input }) => new Login((text) => `h(${text})`, input);
  const orm = await MikroORM.init(
    withEntityFactory({
      entities: [new EntitySchema({ class: Login, properties })],
      dbName: ':memory:',
      extensions: [SeedManager],
      entityFactory: new EntityFactoryRegistry().register(Login, create, { takes: ['password'] }),
    }),
  );
  onTestFinished(() => orm.close());
  await orm.schema.create();
  await orm.seeder.seed(LoginSeeder);
  const logins = await orm.em.fork().findAll(Login, { orderBy: { id: 'asc' } });
  expect(logins.map((login) => login.password)).toEqual(['h(created)', 'h(default)', 'h(overridden)']);
});
