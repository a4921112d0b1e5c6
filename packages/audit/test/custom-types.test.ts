import { allDatabases } from '@mikro-inject/testing';
import { Type } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { day, open, schema, text } from './model.ts';

/** As strict as Temporal's: private state, no conversion to a number, and no reading of a Date. */
class Instant {
  #milliseconds;
  constructor(milliseconds) {
    if (!Number.isInteger(milliseconds)) throw new RangeError('Not a time');
    this.#milliseconds = milliseconds;
  }
  get epochMilliseconds() {
    return this.#milliseconds;
  }
  toIso() {
    return new Date(this.#milliseconds).toISOString();
  }
  valueOf() {
    throw new TypeError('Use compare()');
  }
}

/** Says nothing of the moment that it stands for. */
class WallClock {
  #text;
  constructor(text) {
    this.#text = text;
  }
  static parse = (text) => new WallClock(/^day \d+$/.exec(text)[0]);
  format() {
    return this.#text;
  }
}

function typeOf(column, write, read) {
  return new (class TimeType extends Type {
    convertToDatabaseValue = (value) => (value == null ? value : write(value));
    convertToJSValue = (value) => (value == null ? value : read(value));
    getColumnType = (_prop, platform) => column ?? platform.getDateTimeTypeDeclarationSQL({ length: 3 });
  })();
}

const instant = (date) => new Instant(date.getTime());
const seconds = (date) => date.getTime() / 1000;
const instantAsText = () =>
  typeOf(
    'varchar(30)',
    (time) => time.toIso(),
    (iso) => new Instant(Date.parse(iso)),
  );
const wallClock = () => typeOf('varchar(30)', (time) => time.format(), WallClock.parse);
const show = (value) => (value instanceof Instant ? `instant ${value.toIso()}` : (value.format?.() ?? value));

/** By name: the type, and what it holds for a date. */
const mappings = {
  'an instant in a text column': [instantAsText, instant],
  'an instant in a time column': [
    () =>
      typeOf(
        undefined,
        (time) => new Date(time.toIso()),
        (stored) => instant(new Date(stored)),
      ),
    instant,
  ],
  'an instant that lets other values through': [
    () =>
      typeOf(
        'varchar(30)',
        (time) => time.toIso?.() ?? time,
        (stored) => (stored instanceof Instant ? stored : instant(new Date(stored))),
      ),
    instant,
  ],
  'a date in a column of seconds': [
    () => typeOf('integer', seconds, (stored) => new Date(stored * 1000)),
    (date) => date,
  ],
  'seconds in a time column': [
    () =>
      typeOf(
        undefined,
        (time) => new Date(time * 1000),
        (stored) => seconds(new Date(stored)),
      ),
    seconds,
  ],
};

async function write(type, now, database) {
  let today = 1;
  const Doc = schema('Doc', { title: text, createdAt: { type: type() }, updatedAt: { type: type() } });
  const { orm } = await open([Doc], { clock: { now: () => now(day(today)) } }, database);
  const em = orm.em.fork();
  const doc = em.create(Doc, { title: 'a' });
  await em.flush();
  const held = [doc.createdAt, (await em.upsert(Doc, { id: 11, title: 'a' })).createdAt];
  today = 2;
  doc.title = 'b';
  await em.flush();
  const rows = [11, 12].map((id) => ({ id, title: 'b' }));
  // On MySQL and MongoDB, MikroORM's own upsertMany reads a custom type back without converting it.
  if (['mysql', 'mongodb'].includes(database?.family))
    for (const row of rows) await orm.em.fork().upsert(Doc, row);
  else await orm.em.fork().upsertMany(Doc, rows, { batchSize: 1 });
  if (em.clone) await em.clone(doc);
  const stored = await orm.em.fork().findAll(Doc, { orderBy: { createdAt: 'asc' } });
  return [held, ...stored.map((row) => [row.createdAt, row.updatedAt])].map((pair) => pair.map(show));
}

const expected = (rows, held) =>
  rows.map((_, index) => [index < 3 ? 1 : 2, index < 1 ? 1 : 2].map((n) => show(held(day(n)))));

describe.each(allDatabases)('on $name', (database) => {
  const clocks = { dates: (date) => date, instants: instant };
  // A server shows how its columns come back, which does not depend on the clock.
  const cases = Object.keys(mappings).flatMap((name) =>
    Object.keys(clocks)
      .slice(database.url ? 1 : 0)
      .map((clock) => [name, clock]),
  );

  test.each(cases)('stores %s, from a clock of %s', async (name, clock) => {
    const [type, held] = mappings[name];
    const rows = await write(type, clocks[clock], database);
    expect(rows.length).toBeGreaterThan(3);
    expect(rows).toEqual(expected(rows, held));
  });
});

test('stores a time that only its type can read, from a clock that gives one', async () => {
  const now = (date) => new WallClock(`day ${date.getUTCDate()}`);
  const rows = await write(wallClock, now);
  expect(rows.slice(0, 2)).toEqual([
    ['day 1', 'day 1'],
    ['day 1', 'day 2'],
  ]);
});

test.each([
  ['Date', day(1)],
  ['number', day(1).getTime()],
  ['string', day(1).toISOString()],
])('an instant, or a time with valueOf, fills a plain %s', async (type, value) => {
  for (const now of [instant(day(1)), { valueOf: () => day(1).getTime() }]) {
    const Doc = schema('Doc', { createdAt: { type } });
    const em = (await open([Doc], { clock: { now: () => now } })).orm.em.fork();
    const doc = em.create(Doc, {});
    await em.flush();
    expect(doc.createdAt).toEqual(value);
  }
});

test.each([
  [wallClock, day(1), /Doc\.createdAt.*Date.*TimeType/],
  [instantAsText, new WallClock('day 1'), /Doc\.createdAt.*WallClock.*TimeType/],
  [() => 'Date', new WallClock('day 1'), /Doc\.createdAt.*WallClock.*a Date/],
  [() => 'Date', Promise.resolve(day(1)), /Promise/],
])('a time that the field cannot take fails before any SQL', async (type, now, message) => {
  const Doc = schema('Doc', { createdAt: { type: type() } });
  const { orm, sql } = await open([Doc], { clock: { now: () => now } });
  const em = orm.em.fork();
  em.create(Doc, {});
  await expect(em.flush()).rejects.toMatchObject({
    code: 'INVALID_TIME',
    message: expect.stringMatching(message),
  });
  expect(sql).toEqual([]);
});

test('a time behind a scalar reference is filled and kept in one', async () => {
  const Doc = schema('Doc', { createdAt: { type: 'Date', ref: true } });
  const { orm } = await open([Doc]);
  const em = orm.em.fork();
  const doc = em.create(Doc, {});
  await em.flush();
  expect([doc, await orm.em.fork().findOne(Doc, 1)].map((row) => row.createdAt.unwrap())).toEqual([
    day(1),
    day(1),
  ]);
});

test.each([
  [new WallClock('day 7'), 'day 7'],
  ['day 7', 'day 7'],
  ['nobody', 'INVALID_ACTOR'],
])('an actor column of a custom type takes its value or its stored form', async (actor, outcome) => {
  const Doc = schema('Doc', { createdBy: { type: wallClock() } });
  const em = (await open([Doc], { actor: () => actor })).orm.em.fork();
  const doc = em.create(Doc, {});
  expect(
    await em.flush().then(
      () => doc.createdBy.format(),
      (error) => error.code,
    ),
  ).toBe(outcome);
});
