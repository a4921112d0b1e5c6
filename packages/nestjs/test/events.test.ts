import { setImmediate } from 'node:timers/promises';
import { MikroORM } from '@mikro-orm/core';
import { Test } from '@nestjs/testing';
import { expect, test } from 'vitest';
import { AppModule } from './events/app.module.ts';
import { Order } from './events/order.ts';
import { Mailer } from './events/receipts.module.ts';
import { gate } from './start.ts';

test.each(['first', 'second'])(
  'started a %s time, its handler uses its own providers, and ends before they are destroyed',
  async (name) => {
    const [sending, answer] = [gate(), gate()];
    const log: unknown[] = [];
    const mailer = {
      async send(text: string) {
        sending.open();
        await answer.opened;
        return `${name}: ${text}`;
      },
      async onModuleDestroy() {
        log.push((await orm.em.fork().findOneOrFail(Order, 1)).receipt);
      },
    };
    const builder = Test.createTestingModule({ imports: [AppModule] });
    const module = await builder.overrideProvider(Mailer).useValue(mailer).compile();
    const orm = module.get(MikroORM);
    await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
    const app = await module.createNestApplication({ logger: false }).init();
    const em = orm.em.fork();
    em.create(Order, {}).pay(2500);
    await em.flush();

    await sending.opened;
    const closing = app.close();
    for (let turn = 0; turn < 5; turn++) await setImmediate();
    log.push('the mail server answers');
    answer.open();
    await closing;
    expect(log).toEqual(['the mail server answers', `${name}: 2500 cents, by system`]);
  },
);
