import { defineOutbox, publishing, type Relay } from '@mikro-inject/events';
import { EntityInjectionModule, NestEntityFactory, runInScope } from '@mikro-inject/nestjs';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { defineConfig } from '@mikro-orm/sqlite';
import { Module } from '@nestjs/common';
import { CurrentUser } from '../app/providers.ts';
import { events, Order } from './order.ts';
import { ReceiptsModule } from './receipts.module.ts';

const entityFactory = new NestEntityFactory();
const outbox = defineOutbox();
const config = defineConfig(
  withEntityFactory({
    entities: [Order, outbox],
    extensions: [
      publishing(events, { outbox, scope: (run, { orm }) => runInScope(orm, { user: 'system' }, run) }),
    ],
    dbName: ':memory:',
    entityFactory,
  }),
);

@Module({
  imports: [
    MikroOrmModule.forRoot(config),
    EntityInjectionModule.forRoot(entityFactory, { perRequest: [CurrentUser] }),
    ReceiptsModule,
  ],
})
export class AppModule {
  private relay?: Relay;

  onApplicationBootstrap(): void {
    this.relay = events.startRelay();
  }

  async onModuleDestroy(): Promise<void> {
    await this.relay?.stop();
  }
}
