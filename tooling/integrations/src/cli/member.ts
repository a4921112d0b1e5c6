import { EntitySchema, type Opt } from '@mikro-orm/sqlite';

export interface Codes {
  next(): string;
}

export class Member {
  id!: number;
  name!: string;
  role: Opt<string> = 'reader';
  active: Opt<boolean> = true;
  credits: Opt<number>;
  inviteCode: Opt<string>;

  constructor({ codes }: { codes: Codes }) {
    this.credits = 10;
    this.inviteCode = codes.next();
  }
}

export const memberProperties = {
  id: { type: 'number', primary: true },
  name: { type: 'string' },
  role: { type: 'string' },
  active: { type: 'boolean' },
  credits: { type: 'number' },
  inviteCode: { type: 'string' },
} as const;

export const memberSchema = new EntitySchema({ class: Member, properties: memberProperties });
