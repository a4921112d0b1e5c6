import type { Reconstitutor } from '@mikro-inject/reconstitutor';
import type { FastifyBaseLogger } from 'fastify';
import type { Disk } from 'flydrive';
import { Receipt } from '../model/receipt.ts';

/**
 * Writes a file before its row is committed, and deletes it only after its row is gone. A crash in
 * between leaves a spare file, never a row without one.
 */
export function receiptFiles({ disk, log }: { disk: Disk; log: FastifyBaseLogger }): Reconstitutor<Receipt> {
  const keyOf = ({ id }: Receipt) => `receipts/${id.slice(0, 2)}/${id}`;
  const discard = (receipt: Receipt) =>
    disk.delete(keyOf(receipt)).catch((error) => log.warn(error, 'Left a spare receipt file behind'));

  return {
    appliesTo: Receipt,
    // A receipt's bytes never change, so only a new one is saved or rolled back. A flush passes over the others.
    tracks: [],
    async beforeSave(receipt) {
      await disk.put(keyOf(receipt), await receipt.read());
    },
    onLoad(receipt) {
      receipt.read = () => disk.getBytes(keyOf(receipt));
    },
    onRemove: discard,
    async onRollback(receipt, { em }) {
      // The commit may have gone through, and only its answer got lost.
      if ((await em.count(Receipt, { id: receipt.id })) === 0) await discard(receipt);
    },
  };
}
