import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
import { Inject } from '@nestjs/common';
import { Hasher } from './hasher.ts';

@Entity()
export class User {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'string' }) name: string;
  @Property({ type: 'string', unique: true }) email: string;
  @Property({ type: 'string' }) bio: string = '';
  @Property({ type: 'string', hidden: true }) password: string;

  @Inject(Hasher) declare private readonly hasher: Hasher;

  constructor(name: string, email: string, password: string) {
    this.name = name;
    this.email = email.toLowerCase();
    this.password = this.hasher.hash(password);
  }

  hasPassword(password: string): boolean {
    return this.password === this.hasher.hash(password);
  }
}
