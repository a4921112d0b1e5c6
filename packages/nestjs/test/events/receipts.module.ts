import { providerOf } from '@mikro-inject/nestjs';
import { Injectable, Module } from '@nestjs/common';
import { CurrentUser } from '../app/providers.ts';
import { events, Order } from './order.ts';

@Injectable()
export class Mailer {
  async send(text: string): Promise<string> {
    return `sent: ${text}`;
  }
}

@Injectable()
export class Receipts {
  private remove?: () => void;

  constructor(private readonly mailer: Mailer) {}

  onModuleInit(): void {
    this.remove = events.on('paid', 'send-receipt', async ({ key, payload }, { em }) => {
      const order = await em.findOneOrFail(Order, Number(key));
      order.receipt = await this.mailer.send(
        `${payload.cents} cents, by ${providerOf(em, CurrentUser).name}`,
      );
    });
  }

  onModuleDestroy(): void {
    this.remove?.();
  }
}

@Module({ providers: [Mailer, Receipts, CurrentUser] })
export class ReceiptsModule {}
