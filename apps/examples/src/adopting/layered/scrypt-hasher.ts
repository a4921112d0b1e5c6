import { scrypt } from 'node:crypto';
import { promisify } from 'node:util';

export class ScryptHasher {
  async hash(password: string, salt: string): Promise<string> {
    const key = await promisify<string, string, number, Buffer>(scrypt)(password, salt, 32);
    return key.toString('hex');
  }
}

export const hasher: ScryptHasher = new ScryptHasher();
