import { Migration } from '@mikro-orm/migrations';

/** Release 0.1 stored a quotation mark in a file's name as the browser had escaped it. */
export class UnescapeReceiptNames extends Migration {
  up(): void {
    this.addSql(
      `update receipts set name = replace(name, '%22', '"') where name <> replace(name, '%22', '"')`,
    );
  }
}
