// A page is rendered to a file after each commit that changes it, and never for a change that is rolled back.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Reconstitutor, reconstitution } from '@mikro-inject/reconstitutor';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';

class Page {
  id!: number;
  title!: string;
}

const folder = await mkdtemp(join(tmpdir(), 'pages-'));
const pathOf = (id: number): string => join(folder, `${id}.txt`);
const cached = (id: number): Promise<string> => readFile(pathOf(id), 'utf8').catch(() => 'no file');
let renders = 0;

const cache: Reconstitutor<Page> = {
  appliesTo: Page,
  tracks: ['title'],
  async onSave(page) {
    renders++;
    await writeFile(pathOf(page.id), `== ${page.title.toUpperCase()} ==`);
  },
  onRemove: (page) => rm(pathOf(page.id), { force: true }),
};

const pages = new EntitySchema({
  class: Page,
  properties: { id: { type: 'number', primary: true }, title: { type: 'string' } },
});
const orm = await MikroORM.init({
  entities: [pages],
  dbName: ':memory:',
  extensions: [reconstitution([cache])],
});
await orm.schema.create();

async function save(title: string, end: 'commit' | 'rollback'): Promise<void> {
  const em = orm.em.fork();
  await em.begin();
  const page = (await em.findOne(Page, 1)) ?? new Page();
  page.title = title;
  await em.persist(page).flush();
  await em[end]();
  console.log(`${end} "${title}": ${await cached(1)}, renders: ${renders}`);
}

await save('Welcome', 'commit');
await save('Welcome', 'commit');
await save('Draft', 'rollback');
await save('Hello', 'commit');
const em = orm.em.fork();
await em.remove(em.getReference(Page, 1)).flush();
console.log(`removed: ${await cached(1)}`);

await orm.close();
await rm(folder, { recursive: true });
