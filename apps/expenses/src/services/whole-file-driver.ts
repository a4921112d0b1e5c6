import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FSDriver } from 'flydrive/drivers/fs';

/** Housekeeping deletes what has lain in this folder for an hour. */
export const temporaryFolder = 'temporary';

/**
 * A file appears whole or not at all, as in an object store. flydrive's own driver writes and moves in place,
 * so that a full disk or a crash leaves part of a file under its final name.
 */
export class WholeFileDriver extends FSDriver {
  readonly #location: string;

  constructor(location: string) {
    super({ location, visibility: 'private' });
    this.#location = location;
  }

  override async put(key: string, contents: string | Uint8Array): Promise<void> {
    const path = join(this.#location, key);
    try {
      await writeWhole(path, contents, join(this.#location, temporaryFolder));
    } catch (error) {
      // The file's folder is on a volume of its own.
      if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
      await writeWhole(path, contents, dirname(path));
    }
  }
}

async function writeWhole(path: string, contents: string | Uint8Array, workFolder: string): Promise<void> {
  for (const folder of [workFolder, dirname(path)]) await mkdir(folder, { recursive: true });
  const partial = join(workFolder, `.${randomUUID()}.partial`);
  try {
    await writeFile(partial, contents, { flush: true });
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true });
    throw error;
  }
}
