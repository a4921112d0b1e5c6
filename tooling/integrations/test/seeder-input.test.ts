import { type Creation, EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { Factory, Seeder, SeedManager } from '@mikro-orm/seeder';
import { type EntityManager, EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { expect, onTestFinished, test } from 'vitest';

class Login {
  declare id: number;
  declare password: string;

  constructor(hash: (text: string) => string, input?: { password: string }) {
    if (input) this.password = hash(input.password);
  }
}

class LoginFactory extends Factory<Login> {
  model = Login;

  definition() {
    return { password: 'default' };
  }
}

class LoginSeeder extends Seeder {
  async run(em: EntityManager) {
    em.create(Login, { password: 'created' });
    new LoginFactory(em).make(1);
    await new LoginFactory(em).createOne({ password: 'overridden' });
  }
}

test('a seeder and its factories pass what a class takes to its constructor', async () => {
  const properties = { id: { type: 'number', primary: true }, password: { type: 'string' } } as const;
  const create = ({ input }: Creation<{ password: string }>) => new Login((text) => `h(${text})`, input);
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
