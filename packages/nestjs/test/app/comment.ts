import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
import { Injectable } from '@nestjs/common';
import { CurrentUser } from './providers.ts';

@Entity()
@Injectable()
export class Comment {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'string' }) text!: string;
  @Property({ type: 'string', nullable: true }) author?: string;

  constructor(
    private readonly user: CurrentUser,
    input?: { text: string },
  ) {
    if (!input) return;
    this.text = input.text.trim();
    this.author = user.name;
  }

  isMine(): boolean {
    return this.author === this.user.name;
  }
}
