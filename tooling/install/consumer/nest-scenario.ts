import { EntityInjectionModule, NestEntityFactory } from '@mikro-inject/nestjs';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema } from '@mikro-orm/core';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { defineConfig, MikroORM } from '@mikro-orm/sqlite';
import { Dependencies, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

class Host {
  id!: number;
  readonly #greeting: string;

  constructor(greeting: string) {
    this.#greeting = greeting;
  }

  greet(): string {
    return `${this.#greeting} from host ${this.id}`;
  }
}
// Decorators are called as functions, so that no compiler needs a setting for them.
Dependencies('greeting')(Host);

export async function nestScenario(): Promise<string[]> {
  const entities = [new EntitySchema({ class: Host, properties: { id: { type: 'number', primary: true } } })];
  const entityFactory = new NestEntityFactory([Host]);
  const config = defineConfig(withEntityFactory({ entities, dbName: ':memory:', entityFactory }));
  class AppModule {}
  Module({
    imports: [
      MikroOrmModule.forRoot({ ...config, registerRequestContext: false }),
      EntityInjectionModule.forRoot(entityFactory),
    ],
    providers: [{ provide: 'greeting', useValue: 'Good day' }],
  })(AppModule);

  const app = await NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false });
  const orm = app.get(MikroORM);
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
  await orm.em.fork().insert(Host, { id: 1 });
  const host = await orm.em.fork().findOneOrFail(Host, 1);
  await app.close();
  return [host.greet()];
}
