import { EntitySchema } from '@mikro-orm/core';
import { defineClasses, defineFiller } from './classes.ts';
import type { Serviced, ServicedClass } from './services.ts';

export type Row = Serviced & Record<string, unknown>;
export type RowClass = new (...args: never[]) => Row;
export type ClassName = keyof ReturnType<typeof defineClasses>;
/** The classes that `rowOf` has rows for. */
export type Table = Extract<ClassName, `Narrow${string}` | `Wide${string}`>;

export interface Model {
  readonly classes: Record<ClassName, RowClass>;
  /** Those, and the filler classes. */
  readonly all: RowClass[];
  readonly entities: EntitySchema[];
}

export const owners = 100;

const id = { type: 'number', primary: true } as const;
const text = { type: 'string' } as const;
const number = { type: 'number' } as const;
const flag = { type: 'boolean' } as const;
const date = { type: 'Date' } as const;
const texts = { sku: text, colour: text, country: text, notes: text };
const eightMore = { ...texts, stock: number, weight: number, rating: number, listed: flag };
const stamps = { createdAt: date, createdBy: text, updatedAt: date, updatedBy: text };

/** Filler classes make up `classCount`. */
export function defineModel(Base: ServicedClass, classCount = 0): Model {
  const classes = defineClasses(Base);
  const owner = { kind: 'm:1', entity: () => classes.Owner };
  const team = { kind: 'm:1', entity: () => classes.Team, inversedBy: 'members' };
  const members = { kind: '1:m', entity: () => classes.WideTwoWay, mappedBy: 'owner' };
  const narrow = { id, title: text, cents: number, active: flag, owner };
  const wide = { ...narrow, ...eightMore };
  const mappings: [ServicedClass, properties: object, options?: object][] = [
    [classes.Owner, { id, name: text }],
    [classes.Team, { id, name: text, members }],
    [classes.Narrow, narrow],
    [classes.NarrowUndeclared, narrow],
    [classes.Wide, wide],
    [classes.WideUndeclared, wide],
    [classes.WideTwoWay, { ...wide, owner: team }],
    [classes.WidePrivateLast, wide],
    [classes.Product, narrow, { discriminatorColumn: 'type' }],
    [classes.WideSubclass, eightMore],
    [classes.Stamped, { id, title: text, ...stamps }],
    [classes.NarrowStamped, { ...narrow, ...stamps }],
  ];
  while (mappings.length < classCount)
    mappings.push([defineFiller(Base, `Filler${mappings.length}`), narrow]);
  return {
    classes: classes as Model['classes'],
    all: mappings.map(([entityClass]) => entityClass as RowClass),
    entities: mappings.map(
      ([entityClass, properties, options]) =>
        new EntitySchema<object>({
          class: entityClass as new () => object,
          properties: { ...properties },
          ...options,
        }),
    ),
  };
}

const stamped = { createdAt: new Date(0), updatedAt: new Date(0), createdBy: 'bob', updatedBy: 'bob' };

export function rowOf(table: Table, index: number): Record<string, unknown> {
  const narrow = {
    id: index + 1,
    title: `Item ${index}`,
    cents: index,
    active: index % 2 === 0,
    owner: (index % owners) + 1,
  };
  if (table === 'NarrowStamped') return { ...narrow, ...stamped };
  if (table.startsWith('Narrow')) return narrow;
  const words = { sku: `SKU-${index}`, colour: 'green', country: 'Norway', notes: `Notes on item ${index}` };
  const wide = {
    ...narrow,
    ...words,
    stock: index % 50,
    weight: index % 900,
    rating: index % 5,
    listed: true,
  };
  return table === 'WideSubclass' ? { ...wide, type: 'wide_subclass' } : wide;
}
