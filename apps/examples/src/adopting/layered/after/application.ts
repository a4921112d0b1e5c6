import { Member, type Members } from './domain.ts';

export class Accounts {
  readonly #members: Members;

  constructor({ members }: { members: Members }) {
    this.#members = members;
  }

  async signUp(email: string, password: string): Promise<void> {
    this.#members.add(Member.create(email, password));
    await this.#members.save();
  }

  async changePassword(email: string, current: string, next: string): Promise<void> {
    const member = await this.#members.byEmail(email);
    if (!(await member.hasPassword(current))) throw new Error('The password is wrong.');
    member.changePassword(next);
    await this.#members.save();
  }
}
