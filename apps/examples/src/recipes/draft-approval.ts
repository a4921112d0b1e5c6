// An edit is kept as JSON in a row of its own, and reaches the article only when it is approved.
import {
  applyChanges,
  ConflictError,
  ProxyManager,
  type StoredChanges,
  serializeChanges,
} from '@mikro-inject/proxy';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';

class Article {
  id!: number;
  title!: string;
  priceCents!: number;
}

class ArticleDraft extends Article {
  discount(percent: number): void {
    this.priceCents -= Math.round((this.priceCents * percent) / 100);
  }
}

class Edit {
  id!: number;
  article!: Article;
  changes!: StoredChanges;
}

const articles = new EntitySchema({
  class: Article,
  properties: {
    id: { type: 'number', primary: true },
    title: { type: 'string' },
    priceCents: { type: 'integer' },
  },
});
const edits = new EntitySchema({
  class: Edit,
  properties: {
    id: { type: 'number', primary: true },
    article: { kind: 'm:1', entity: () => Article },
    changes: { type: 'json' },
  },
});
const orm = await MikroORM.init({ entities: [articles, edits], dbName: ':memory:' });
await orm.schema.create();
await orm.em.fork().insert(Article, { id: 1, title: 'Kettle', priceCents: 4000 });

const proxies = new ProxyManager().register(Article, ArticleDraft, { mode: 'copy' });

async function propose(change: (draft: ArticleDraft) => void): Promise<number> {
  const em = orm.em.fork();
  const article = await em.findOneOrFail(Article, 1);
  const draft = proxies.transform(article);
  change(draft);
  const edit = em.create(Edit, { article, changes: serializeChanges(draft) });
  await em.flush();
  return edit.id;
}

async function approve(id: number): Promise<string> {
  const em = orm.em.fork();
  const edit = await em.findOneOrFail(Edit, id, { populate: ['article'] });
  try {
    applyChanges(edit.article, edit.changes);
  } catch (error) {
    if (error instanceof ConflictError) return `conflict in ${error.properties.join(', ')}`;
    throw error;
  }
  await em.remove(edit).flush();
  return 'approved';
}

async function show(event: string): Promise<void> {
  const { title, priceCents } = await orm.em.fork().findOneOrFail(Article, 1);
  console.log(`${event}: ${title}, ${priceCents} cents`);
}

const proposals = [
  await propose((draft) => draft.discount(10)),
  await propose((draft) => Object.assign(draft, { title: 'Steel kettle' })),
  await propose((draft) => draft.discount(50)),
];
await show('three edits are waiting');
for (const id of proposals) await show(`edit ${id}, ${await approve(id)}`);
await orm.close();
