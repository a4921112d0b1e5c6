// A comment refers by type and id to one of several classes. A marker says which classes have such a subject.
import { defineMarker, type Reconstitutor, reconstitution } from '@mikro-inject/reconstitutor';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';

class Article {
  id!: number;
  title!: string;
}

class Video {
  id!: number;
  title!: string;
}

interface WithSubject {
  subjectType?: string;
  subjectId?: number;
  subject?: Article | Video;
}

class Comment implements WithSubject {
  id!: number;
  subjectType?: string;
  subjectId?: number;
  subject?: Article | Video;
}

const HasSubject = defineMarker<WithSubject>();
HasSubject(Comment);

const subjectTypes = Object.entries({ article: Article, video: Video });

const subjects: Reconstitutor<WithSubject> = {
  appliesTo: HasSubject,
  tracks: ['subject'],
  async onLoadMany(owners, { em }) {
    for (const [type, subjectClass] of subjectTypes) {
      const ofType = owners.filter(({ subjectType }) => subjectType === type);
      if (ofType.length === 0) continue;
      const ids = ofType.flatMap(({ subjectId }) => subjectId ?? []);
      const byId = new Map((await em.find(subjectClass, ids)).map((subject) => [subject.id, subject]));
      for (const owner of ofType) owner.subject = owner.subjectId ? byId.get(owner.subjectId) : undefined;
    }
  },
  beforeSave(owner) {
    const { subject } = owner;
    if (!subject) return;
    if (subject.id === undefined) throw new Error('Flush the subject first: it has no id yet.');
    owner.subjectType = subjectTypes.find(([, subjectClass]) => subject instanceof subjectClass)?.[0];
    owner.subjectId = subject.id;
  },
};

const id = { type: 'number', primary: true } as const;
const text = { type: 'string' } as const;
const orm = await MikroORM.init({
  entities: [
    new EntitySchema({ class: Article, properties: { id, title: text } }),
    new EntitySchema({ class: Video, properties: { id, title: text } }),
    new EntitySchema<Omit<Comment, 'subject'>>({
      class: Comment,
      properties: { id, subjectType: text, subjectId: { type: 'number' } },
    }),
  ],
  dbName: ':memory:',
  extensions: [reconstitution([subjects])],
});
await orm.schema.create();

const em = orm.em.fork();
const targets = [
  em.create(Article, { title: 'On tea' }),
  em.create(Video, { title: 'Brewing' }),
  em.create(Video, { title: 'Withdrawn' }),
];
await em.flush();
await em.persist(targets.map((subject) => Object.assign(new Comment(), { subject }))).flush();
await em.nativeDelete(Video, { title: 'Withdrawn' });

for (const comment of await orm.em.fork().findAll(Comment, { orderBy: { id: 'asc' } })) {
  console.log(`${comment.subjectType} ${comment.subjectId}: ${comment.subject?.title ?? 'gone'}`);
}
await orm.close();
