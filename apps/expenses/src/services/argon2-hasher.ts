import { argon2, randomBytes, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import type { Hasher } from '../model/user.ts';

/** Each hash records its own cost, so this can be raised without locking anyone out. */
const currentCost = 'm=19456,t=2,p=1';

/** Reads and writes the PHC string format, as other Argon2 libraries do. */
export class Argon2Hasher implements Hasher {
  async hash(password: string): Promise<string> {
    const salt = randomBytes(16);
    const tag = await derive(password, salt, currentCost);
    return `$argon2id$v=19$${currentCost}$${unpadded(salt)}$${unpadded(tag)}`;
  }

  async verify(password: string, hash: string): Promise<boolean> {
    const [cost = '', salt = '', tag = ''] = hash.split('$').slice(3);
    const actual = await derive(password, Buffer.from(salt, 'base64'), cost);
    return timingSafeEqual(actual, Buffer.from(tag, 'base64'));
  }
}

function derive(password: string, nonce: Buffer, cost: string): Promise<Buffer> {
  const [memory = 0, passes = 0, parallelism = 0] = cost.match(/\d+/g)?.map(Number) ?? [];
  // Keyboards differ in how they compose a letter such as é.
  const message = password.normalize('NFKC');
  return promisify(argon2)('argon2id', { message, nonce, memory, passes, parallelism, tagLength: 32 });
}

function unpadded(bytes: Buffer): string {
  return bytes.toString('base64').replaceAll('=', '');
}
