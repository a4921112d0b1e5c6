import { randomUUID } from 'node:crypto';
import { oneLine } from './input.ts';
import { Refusal } from './refusal.ts';
import type { User } from './user.ts';

export const maxReceiptBytes = 10 * 1024 * 1024;
export const tooLargeMessage = 'That file is over 10 MB. Choose a smaller photo or scan.';

export interface Upload {
  readonly name: string;
  readonly bytes: Buffer;
}

/** Known by their first bytes, never by what the sender says. SVG is left out: it can run scripts. */
export const receiptFormats = [
  { type: 'application/pdf', extensions: ['pdf'], start: /^(\xEF\xBB\xBF)?\s*%PDF-/ },
  { type: 'image/jpeg', extensions: ['jpg', 'jpeg'], start: /^\xFF\xD8\xFF/ },
  { type: 'image/png', extensions: ['png'], start: /^\x89PNG\r\n/ },
  { type: 'image/gif', extensions: ['gif'], start: /^GIF8[79]a/ },
  { type: 'image/webp', extensions: ['webp'], start: /^RIFF.{4}WEBP/s },
  { type: 'image/avif', extensions: ['avif'], start: /^.{4}ftypavif/s },
  { type: 'image/bmp', extensions: ['bmp'], start: /^BM.{4}\0{4}/s },
  { type: 'image/heic', extensions: ['heic', 'heif'], start: /^.{4}ftyp(hei[cx]|mif1)/s },
  { type: 'image/tiff', extensions: ['tif', 'tiff'], start: /^(II\*\0|MM\0\*)/ },
];

/** Its bytes never change: to replace a receipt is to make another. */
export class Receipt {
  id: string = randomUUID();
  claim!: { id: string; owner: User };
  name!: string;
  mediaType!: string;
  /** Part of an edit that is not approved yet. */
  isProposed = false;
  /** The bytes are not in the row: see services/receipt-files.ts. */
  read!: () => Promise<Uint8Array>;

  static from(upload: Upload | undefined): Receipt {
    if (!upload) throw new Refusal('Attach the receipt.');
    if (upload.bytes.length > maxReceiptBytes) throw new Refusal(tooLargeMessage);
    const head = upload.bytes.toString('latin1', 0, 32);
    const format = receiptFormats.find(({ start }) => start.test(head));
    if (!format) throw new Refusal('That file is not a photo, a scan or a PDF. Choose a JPEG, PNG or PDF.');

    const receipt = new Receipt();
    // The name must not promise another kind of file to whoever downloads it.
    const name = oneLine(upload.name.slice(-120)) || 'receipt';
    const isHonest = format.extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
    receipt.name = isHonest ? name : `${name}.${format.extensions[0]}`;
    receipt.mediaType = format.type;
    receipt.read = async () => upload.bytes;
    return receipt;
  }
}
