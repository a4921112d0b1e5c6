import { createHash } from 'node:crypto';
import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';

@Entity()
export class User {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'string' }) name: string;
  @Property({ type: 'string', unique: true }) email: string;
  @Property({ type: 'string' }) bio: string = '';
  @Property({ type: 'string', hidden: true }) password: string;

  constructor(name: string, email: string, password: string) {
    this.name = name;
    this.email = email.toLowerCase();
    this.password = createHash('sha256').update(password).digest('hex');
  }

  hasPassword(password: string): boolean {
    return this.password === createHash('sha256').update(password).digest('hex');
  }
}
