// Each request has a scope, and the entities that it loads know who is asking.
import { AwilixEntityFactory, asEntityFactory, providedByScope, runInScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';

class Note {
  id!: number;
  owner: string;
  readonly #currentUser: string;

  constructor({ currentUser }: { currentUser: string }) {
    this.#currentUser = currentUser;
    // Only a default: a loaded note has the owner that is stored.
    this.owner = currentUser;
  }

  isEditable(): boolean {
    return this.owner === this.#currentUser;
  }
}

const notes = new EntitySchema({
  class: Note,
  properties: { id: { type: 'number', primary: true }, owner: { type: 'string' } },
});

const container = createContainer({ strict: true }).register({
  currentUser: providedByScope(),
  noteFactory: asEntityFactory(Note),
});
const entityFactory = new AwilixEntityFactory(container);
const orm = await MikroORM.init(withEntityFactory({ entities: [notes], dbName: ':memory:', entityFactory }));
await orm.schema.create();

/** A request and a background job are run alike. */
async function runAs<T>(user: string, work: () => Promise<T>): Promise<T> {
  const scope = container.createScope().register({ currentUser: asValue(user) });
  try {
    return await runInScope(orm, scope, work);
  } finally {
    await scope.dispose();
  }
}

await runAs('alice', () => orm.em.persist(orm.em.create(Note, {}, { partial: true })).flush());

const answers = ['alice', 'bob', 'nightly job'].map((user) =>
  runAs(user, async () => {
    const note = await orm.em.findOneOrFail(Note, 1);
    return `${user} may edit ${note.owner}'s note: ${note.isEditable()}`;
  }),
);
console.log((await Promise.all(answers)).join('\n'));
await orm.close();
