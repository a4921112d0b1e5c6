// Audit says who and when, MikroORM counts the versions, and a subscriber writes down which fields changed.
import { auditing } from '@mikro-inject/audit';
import { AwilixEntityFactory, providedByScope, runInScope, scopeOf } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, type EventArgs, type EventSubscriber, MikroORM, type Opt } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';

class Page {
  id!: number;
  title!: string;
  text!: string;
  version!: Opt<number>;
  updatedBy!: Opt<string>;
}

class Revision {
  id!: number;
  page!: Page;
  version!: number;
  author!: string;
  fields!: string[];
}

const pages = new EntitySchema({
  class: Page,
  properties: {
    id: { type: 'number', primary: true },
    title: { type: 'string' },
    text: { type: 'text' },
    version: { type: 'number', version: true },
    updatedBy: { type: 'string' },
  },
});
const revisions = new EntitySchema({
  class: Revision,
  properties: {
    id: { type: 'number', primary: true },
    page: { kind: 'm:1', entity: () => Page },
    version: { type: 'number' },
    author: { type: 'string' },
    fields: { type: 'json' },
  },
});

// This runs inside the flush's transaction, so a revision is stored exactly when its change is.
async function log({ em, entity: page, changeSet }: EventArgs<Page>): Promise<void> {
  const fields = ['title', 'text'].filter((field) => field in (changeSet?.payload ?? {}));
  await em.insert(Revision, { page: page.id, version: page.version, author: page.updatedBy, fields });
}
const changeLog: EventSubscriber<Page> = {
  getSubscribedEntities: () => [Page],
  afterCreate: log,
  afterUpdate: log,
};

const container = createContainer().register({ currentUser: providedByScope() });
const orm = await MikroORM.init(
  withEntityFactory({
    entities: [pages, revisions],
    dbName: ':memory:',
    entityFactory: new AwilixEntityFactory(container),
    subscribers: [changeLog],
    extensions: [auditing({ entities: [Page], actor: (em) => scopeOf(em).resolve<string>('currentUser') })],
  }),
);
await orm.schema.create();

async function save(user: string, data: { title: string; text: string }): Promise<void> {
  await runInScope(orm, container.createScope().register({ currentUser: asValue(user) }), async () => {
    const page = await orm.em.findOne(Page, 1);
    if (page) orm.em.assign(page, data);
    else orm.em.create(Page, data);
    await orm.em.flush();
  });
}

await save('alice', { title: 'Rules', text: 'Be kind.' });
await save('bob', { title: 'House rules', text: 'Be kind.' });
await save('carol', { title: 'House rules', text: 'Be kind.' });
await save('alice', { title: 'House rules', text: 'Be kind and brief.' });

for (const { version, author, fields } of await orm.em
  .fork()
  .findAll(Revision, { orderBy: { version: 'asc' } })) {
  console.log(`version ${version} by ${author}: ${fields.join(', ')}`);
}
await orm.close();
