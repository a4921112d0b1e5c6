import { EntityManager } from '@mikro-orm/core';
import { Injectable } from '@nestjs/common';
import { User } from './user.ts';

@Injectable()
export class UsersService {
  constructor(private readonly em: EntityManager) {}

  async register(name: string, email: string, password: string): Promise<User> {
    const user = new User(name, email, password);
    this.em.persist(user);
    await this.em.flush();
    return user;
  }

  async signIn(email: string, password: string): Promise<boolean> {
    return (await this.em.findOne(User, { email }))?.hasPassword(password) ?? false;
  }
}
