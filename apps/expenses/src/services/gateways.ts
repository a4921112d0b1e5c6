import type { Disk } from 'flydrive';
import { toDecimal } from '../model/money.ts';
import type { BankGateway, VoucherGateway } from '../model/payout.ts';

// After a crash a payout may be sent again. Each file is named by the payout's id, so that makes no second one.

export function bankGateway({ disk }: { disk: Disk }): BankGateway {
  return {
    transfer(payout) {
      const { id, payee, iban, currency, description } = payout;
      const row = { id, payee, iban, amount: toDecimal(payout), currency, description };
      const lines = [Object.keys(row), Object.values(row).map(csvCell)];
      return disk.put(`payouts/bank/${id}.csv`, lines.map((cells) => `${cells.join(',')}\r\n`).join(''));
    },
  };
}

export function voucherGateway({ disk }: { disk: Disk }): VoucherGateway {
  return {
    issue(payout) {
      const { id, payee, email, code, currency, description } = payout;
      const order = { id, payee, email, code, amount: toDecimal(payout), currency, description };
      return disk.put(`payouts/vouchers/${id}.json`, `${JSON.stringify(order, null, 2)}\n`);
    },
  };
}

/** The apostrophe keeps a spreadsheet from running the text as a formula. */
function csvCell(text: string): string {
  return `"${text.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
}
