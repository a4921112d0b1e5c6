import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FSDriver } from 'flydrive/drivers/fs';

/** Housekeeping deletes what has lain in this folder for a day. */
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
    const [partial, final] = [join(this.#location, temporaryFolder, randomUUID()), join(this.#location, key)];
    for (const path of [partial, final]) await mkdir(dirname(path), { recursive: true });
    try {
      await writeFile(partial, contents, { flush: true });
      await rename(partial, final);
    } catch (error) {
      await rm(partial, { force: true });
      throw error;
    }
  }
}
