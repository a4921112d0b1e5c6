import { MikroOrmModule } from '@mikro-orm/nestjs';
import { EntityManager } from '@mikro-orm/sqlite';
import { Body, Controller, Get, Module, Param, ParseIntPipe, Post } from '@nestjs/common';
import { Invoice, InvoiceRepository } from './invoice.ts';

@Controller('invoices')
class InvoicesController {
  constructor(
    private readonly em: EntityManager,
    private readonly invoices: InvoiceRepository,
  ) {}

  @Post()
  async add(@Body() { country, net }: { country: string; net: number }) {
    const invoice = this.em.create(Invoice, { country, net });
    await this.em.flush();
    return { id: invoice.id, gross: invoice.gross() };
  }

  @Get(':id')
  async show(@Param('id', ParseIntPipe) id: number) {
    const invoice = await this.invoices.findOneOrFail(id);
    return { id, gross: invoice.gross() };
  }
}

@Module({ imports: [MikroOrmModule.forFeature([Invoice])], controllers: [InvoicesController] })
export class InvoicesModule {}
