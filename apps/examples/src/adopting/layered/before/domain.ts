import { hasher } from '../scrypt-hasher.ts';

export class Member {
  id!: number;
  email: string;
  passwordHash!: string;
  plan = 'free';
  private newPassword: string | undefined;

  private constructor(email: string) {
    this.email = email.toLowerCase();
  }

  static create(email: string, password: string): Member {
    const member = new Member(email);
    member.changePassword(password);
    return member;
  }

  changePassword(password: string): void {
    if (password.length < 8) throw new RangeError('The password is too short.');
    this.newPassword = password;
    this.passwordHash = '';
  }

  /** The mapping calls this before each insert and update. */
  async hashPassword(): Promise<void> {
    if (this.newPassword === undefined) return;
    this.passwordHash = await hasher.hash(this.newPassword, this.email);
    this.newPassword = undefined;
  }

  async hasPassword(password: string): Promise<boolean> {
    return (await hasher.hash(password, this.email)) === this.passwordHash;
  }
}

export interface Members {
  add(member: Member): void;
  byEmail(email: string): Promise<Member>;
  save(): Promise<void>;
}
