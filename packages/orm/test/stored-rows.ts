// What the library's tables hold, read and restored past MikroORM's entities.

/** Each comes before those that it points to. */
const tables = ['book_tags', 'book', 'profile', 'tag', 'cover', 'author'];

export const storeOf = (orm, { family }) => (family === 'mongodb' ? documents(orm) : rows(orm));

function rows(orm) {
  const connection = orm.em.getConnection();
  return {
    async read() {
      const found = [];
      for (const table of tables) {
        const order = table === 'book_tags' ? '1, 2' : 'id';
        for (const row of await connection.execute(`select * from ${table} order by ${order}`))
          found.push({ table, ...row });
      }
      return found;
    },
    async keep() {
      for (const table of tables)
        await connection.execute(`create table kept_${table} as select * from ${table}`);
    },
    restore: () =>
      connection.transactional(async (transaction) => {
        const run = (sql) => connection.execute(sql, [], 'run', transaction);
        for (const table of tables) await run(`delete from ${table}`);
        for (const table of tables.toReversed())
          await run(`insert into ${table} select * from kept_${table}`);
      }),
  };
}

function documents(orm) {
  const db = orm.em.getConnection().getDb();
  const names = tables.filter((name) => name !== 'book_tags');
  const all = () => Promise.all(names.map((name) => db.collection(name).find().sort({ _id: 1 }).toArray()));
  let kept;
  return {
    read: async () =>
      (await all()).flatMap((found, index) =>
        found.map(({ _id, ...row }) => ({ table: names[index], id: _id, ...row })),
      ),
    async keep() {
      kept = await all();
    },
    restore: () =>
      Promise.all(
        names.map(async (name, index) => {
          await db.collection(name).deleteMany({});
          await db.collection(name).insertMany(kept[index]);
        }),
      ),
  };
}
