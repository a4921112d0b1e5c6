import { randomUUID } from 'node:crypto';
import { oneLine } from './input.ts';
import { formatOf } from './receipt-formats.ts';
import { Refusal } from './refusal.ts';
import type { User } from './user.ts';

export const maxReceiptBytes = 10 * 1024 * 1024;
export const tooLargeMessage = 'That file is over 10 MB. Choose a smaller photo or scan.';

export interface Upload {
  readonly name: string;
  readonly bytes: Buffer;
}

/** Its bytes never change: to replace a receipt is to make another. */
export class Receipt {
  id: string = randomUUID();
  claim!: { id: string; owner: User };
  name: string;
  mediaType: string;
  /** Part of an edit that is not approved yet. */
  isProposed = false;
  /** The bytes are not in the row: see services/receipt-files.ts. */
  read: () => Promise<Uint8Array>;

  /** It needs no service, so it is not injected, and MikroORM loads it without calling this. */
  constructor(upload: Upload | undefined) {
    if (!upload) throw new Refusal('Attach the receipt.');
    if (upload.bytes.length === 0) throw new Refusal('That file is empty. Save or download it again.');
    if (upload.bytes.length > maxReceiptBytes) throw new Refusal(tooLargeMessage);
    const format = formatOf(upload.bytes);
    if (!format) throw new Refusal('That file is not a photo, a scan or a PDF. Choose a JPEG, PNG or PDF.');

    // The name must not promise another kind of file to whoever downloads it.
    const name = oneLine(upload.name.normalize().slice(-120)) || 'receipt';
    const isHonest = format.extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
    this.name = isHonest ? name : `${name}.${format.extensions[0]}`;
    this.mediaType = format.type;
    this.read = async () => upload.bytes;
  }
}
