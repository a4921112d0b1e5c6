import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';

@Injectable()
export class Hasher {
  hash(password: string): string {
    return createHash('sha256').update(password).digest('hex');
  }
}
