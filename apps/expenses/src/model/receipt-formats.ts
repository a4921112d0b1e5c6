import { filetypename, register } from 'magic-bytes.js';

// The library lacks the HEIC of 10-bit cameras, and takes any text that starts with "BM" for a bitmap.
register('heif', hex('ftypheix'), undefined, 4);
register('bitmap', [...hex('BM'), '?', '?', '?', '?', ...hex('\0\0\0\0')]);

/** By the library's names for them. SVG is left out: it can run scripts. */
export const receiptFormats = [
  { names: ['pdf'], type: 'application/pdf', extensions: ['pdf'] },
  { names: ['jpg'], type: 'image/jpeg', extensions: ['jpg', 'jpeg'] },
  { names: ['png'], type: 'image/png', extensions: ['png'] },
  { names: ['gif'], type: 'image/gif', extensions: ['gif'] },
  { names: ['webp'], type: 'image/webp', extensions: ['webp'] },
  { names: ['avif'], type: 'image/avif', extensions: ['avif'] },
  { names: ['bitmap'], type: 'image/bmp', extensions: ['bmp'] },
  { names: ['heif'], type: 'image/heic', extensions: ['heic', 'heif'] },
  { names: ['tif', 'tiff'], type: 'image/tiff', extensions: ['tif', 'tiff'] },
];

/** Goes by the first bytes, never by what the sender says. */
export function formatOf(bytes: Buffer): (typeof receiptFormats)[number] | undefined {
  // Some programs write blank lines before a PDF's signature.
  const start = Math.max(0, bytes.toString('latin1', 0, 32).search(/(?<=^(\xEF\xBB\xBF)?\s*)%PDF-/));
  const found = filetypename(bytes.subarray(start, start + 32));
  return receiptFormats.find(({ names }) => names.some((name) => found.includes(name)));
}

function hex(text: string): string[] {
  return [...Buffer.from(text)].map((byte) => `0x${byte.toString(16).padStart(2, '0')}`);
}
