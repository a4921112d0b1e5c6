import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Upload } from '../model/receipt.ts';
import { InvalidInput } from '../model/refusal.ts';
import type { Form } from '../pages/fields.ts';
import { temporaryFolder } from '../services/whole-file-driver.ts';
import { isDiskFull } from './disk-full.ts';
import { userOf } from './protect.ts';

// A browser never fills in a file again. So the file of a refused form waits on the disk, and the form names it.

/** The file that was chosen now, or else the one that waits. */
export async function uploadOf(request: FastifyRequest): Promise<Upload | undefined> {
  const { heldFile, heldName = '' } = request.typed;
  if (request.upload || !heldFile) return request.upload;
  const { disk } = request.diScope.cradle;
  const key = keyOf(request, heldFile);
  if (await disk.exists(key)) return { name: heldName, bytes: Buffer.from(await disk.getBytes(key)) };
  throw new InvalidInput({ receipt: 'The file that you chose is no longer here. Choose it again.' });
}

/** Keeps the file unless it is itself at fault. Resolves to what the form that is shown again must hold. */
export async function holdUpload(request: FastifyRequest, error: unknown): Promise<Partial<Form>> {
  const { heldFile, heldName, ...typed } = request.typed;
  if (error instanceof InvalidInput && error.problems.receipt) return { typed };
  if (!request.upload) return {};
  const { name, bytes } = request.upload;
  const lost = { typed, problems: { receipt: `The server could not keep ${name}. Choose it again.` } };
  // It would take the last of the room, which the next try needs.
  if (isDiskFull(error)) return lost;
  const digest = hash('sha256', bytes);
  try {
    await request.diScope.cradle.disk.put(keyOf(request, digest), bytes);
    return { typed: { ...typed, heldFile: digest, heldName: name } };
  } catch (error) {
    request.log.warn(error, 'Could not keep the file of a refused form');
    return lost;
  }
}

/** Hashed with the user's id, so that no field can name another person's file, or a path. */
function keyOf(request: FastifyRequest, digest: string): string {
  return `${temporaryFolder}/${hash('sha256', `${userOf(request).id} ${digest}`)}`;
}
