import { EntityInjectionModule } from '@mikro-inject/nestjs';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { Module } from '@nestjs/common';
import config, { entityFactory } from './mikro-orm.config.ts';
import { BillingModule } from './providers.ts';

@Module({
  imports: [MikroOrmModule.forRoot(config), EntityInjectionModule.forRoot(entityFactory), BillingModule],
})
export class AppModule {}
