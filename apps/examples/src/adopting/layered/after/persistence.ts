import { type EntityManager, EntitySchema } from '@mikro-orm/sqlite';
import { Member, type Members } from './domain.ts';

export const memberSchema: EntitySchema<Member> = new EntitySchema<Member>({
  class: Member.prototype.constructor as new () => Member,
  hooks: { beforeCreate: ['hashPassword'], beforeUpdate: ['hashPassword'] },
  properties: {
    id: { type: 'number', primary: true },
    email: { type: 'string', unique: true },
    passwordHash: { type: 'string', hidden: true },
    plan: { type: 'string' },
  },
});

export function storedMembers({ em }: { em: EntityManager }): Members {
  return {
    add: (member) => void em.persist(member),
    byEmail: (email) => em.findOneOrFail(memberSchema, { email }),
    save: () => em.flush(),
  };
}
