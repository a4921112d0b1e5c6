import { EntitySchema } from '@mikro-orm/core';
import type { Serviced, ServicedClass } from './services.ts';

export type Row = Serviced & Record<string, unknown>;
export type RowClass = new (...args: never[]) => Row;
export type Table = 'Wide' | 'Narrow' | 'WideUndeclared' | 'NarrowUndeclared';

export interface Model {
  readonly classes: Record<Table | 'Owner' | 'Stamped', RowClass>;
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

/** New classes on every call, because MikroORM decorates those it discovers. Fillers make up `classCount`. */
export function defineModel(Base: ServicedClass, classCount = 0): Model {
  class Owner extends Base {
    id!: number;
    name!: string;
  }
  class Narrow extends Base {
    id!: number;
    title!: string;
    cents!: number;
    active!: boolean;
    owner!: Owner;
  }
  class Wide extends Base {
    id!: number;
    title!: string;
    cents!: number;
    active!: boolean;
    owner!: Owner;
    sku!: string;
    colour!: string;
    country!: string;
    notes!: string;
    stock!: number;
    weight!: number;
    rating!: number;
    listed!: boolean;
  }
  class NarrowUndeclared extends Base {}
  class WideUndeclared extends Base {}
  class Stamped extends Base {
    id!: number;
    title!: string;
    createdAt!: Date;
    updatedAt!: Date;
    createdBy!: string;
    updatedBy!: string;
  }

  const narrow = {
    id,
    title: text,
    cents: number,
    active: flag,
    owner: { kind: 'm:1', entity: () => Owner },
  };
  const more = { sku: text, colour: text, country: text, notes: text };
  const wide = { ...narrow, ...more, stock: number, weight: number, rating: number, listed: flag };
  const mappings: [ServicedClass, object][] = [
    [Owner, { id, name: text }],
    [Narrow, narrow],
    [NarrowUndeclared, narrow],
    [Wide, wide],
    [WideUndeclared, wide],
    [Stamped, { id, title: text, createdAt: date, updatedAt: date, createdBy: text, updatedBy: text }],
  ];
  for (let index = mappings.length; index < classCount; index++) {
    class Filler extends Base {
      id!: number;
      title = 'untitled';
      cents = 0;
      active = true;
      owner!: Owner;
    }
    mappings.push([Object.defineProperty(Filler, 'name', { value: `Filler${index}` }), narrow]);
  }
  return {
    classes: {
      Owner,
      Narrow,
      Wide,
      NarrowUndeclared,
      WideUndeclared,
      Stamped,
    } as unknown as Model['classes'],
    all: mappings.map(([entityClass]) => entityClass as RowClass),
    entities: mappings.map(
      ([entityClass, properties]) =>
        new EntitySchema<object>({ class: entityClass as new () => object, properties: { ...properties } }),
    ),
  };
}

export function rowOf(table: Table, index: number): Record<string, unknown> {
  const narrow = {
    id: index + 1,
    title: `Item ${index}`,
    cents: index,
    active: index % 2 === 0,
    owner: (index % owners) + 1,
  };
  if (table.startsWith('Narrow')) return narrow;
  const texts = { sku: `SKU-${index}`, colour: 'green', country: 'Norway', notes: `Notes on item ${index}` };
  return { ...narrow, ...texts, stock: index % 50, weight: index % 900, rating: index % 5, listed: true };
}
