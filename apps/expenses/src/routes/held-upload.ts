import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Typed } from '../model/input.ts';
import type { Upload } from '../model/receipt.ts';
import { InvalidInput } from '../model/refusal.ts';
import { temporaryFolder } from '../services/whole-file-driver.ts';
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

/** Keeps the file unless it is itself at fault. Resolves to the fields for the form that is shown again. */
export async function holdUpload(request: FastifyRequest, error: unknown): Promise<Typed> {
  const { heldFile, heldName, ...typed } = request.typed;
  if (error instanceof InvalidInput && error.problems.receipt) return typed;
  if (!request.upload) return request.typed;
  const { name, bytes } = request.upload;
  const digest = hash('sha256', bytes);
  await request.diScope.cradle.disk
    .put(keyOf(request, digest), bytes)
    .catch((error) => request.log.warn(error, 'Could not keep the file of a refused form'));
  return { ...typed, heldFile: digest, heldName: name };
}

/** Hashed with the user's id, so that no field can name another person's file, or a path. */
function keyOf(request: FastifyRequest, digest: string): string {
  return `${temporaryFolder}/${hash('sha256', `${userOf(request).id} ${digest}`)}`;
}
