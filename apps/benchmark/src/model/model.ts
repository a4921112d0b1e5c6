import { EntitySchema } from '@mikro-orm/core';
import type { Serviced, ServicedClass } from './services.ts';

export type Row = Serviced & Record<string, unknown>;
export type RowClass = new (...args: never[]) => Row;
/** The classes that `rowOf` has rows for. */
export type Table =
  | `Narrow${'' | 'Undeclared' | 'Stamped'}`
  | `Wide${'' | 'Undeclared' | 'TwoWay' | 'PrivateLast' | 'Subclass'}`;
type ClassName = Table | 'Owner' | 'Team' | 'Product' | 'Stamped';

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

/** New classes on every call, because MikroORM decorates those it discovers. Fillers make up `classCount`. */
export function defineModel(Base: ServicedClass, classCount = 0): Model {
  const entities: EntitySchema[] = [];
  const map = (entityClass: ServicedClass, properties: object, options?: object): RowClass => {
    const mapping = { class: entityClass as new () => object, properties: { ...properties }, ...options };
    entities.push(new EntitySchema<object>(mapping));
    return entityClass as RowClass;
  };
  const declared = (name: ClassName, properties: object, ...unmapped: string[]): RowClass =>
    map(compileClass(name, Base, [...Object.keys(properties), ...unmapped]), properties);

  const owner = { kind: 'm:1', entity: () => classes.Owner };
  const team = { kind: 'm:1', entity: () => classes.Team, inversedBy: 'members' };
  const members = { kind: '1:m', entity: () => classes.WideTwoWay, mappedBy: 'owner' };
  const narrow = { id, title: text, cents: number, active: flag, owner };
  const wide = { ...narrow, ...eightMore };
  const Product = compileClass('Product', Base, Object.keys(narrow));
  const classes: Model['classes'] = {
    Owner: declared('Owner', { id, name: text }),
    Team: declared('Team', { id, name: text, members }),
    Narrow: declared('Narrow', narrow),
    NarrowUndeclared: map(compileClass('NarrowUndeclared', Base, []), narrow),
    NarrowStamped: declared('NarrowStamped', { ...narrow, ...stamps }, 'attachment'),
    Wide: declared('Wide', wide),
    WideUndeclared: map(compileClass('WideUndeclared', Base, []), wide),
    WideTwoWay: declared('WideTwoWay', { ...wide, owner: team }),
    WidePrivateLast: declared('WidePrivateLast', wide, '#last'),
    Product: map(Product, narrow, { discriminatorColumn: 'type' }),
    WideSubclass: map(compileClass('WideSubclass', Product, Object.keys(eightMore)), eightMore),
    Stamped: declared('Stamped', { id, title: text, ...stamps }),
  };
  const all = Object.values(classes);
  while (all.length < classCount) all.push(map(fillerClass(`Filler${all.length}`, Base), narrow));
  return { classes, all, entities };
}

let compiled = 0;

/** From source of its own, as in an application. Classes made by one function would share what V8 learns. */
function compileClass(name: ClassName, Parent: ServicedClass, fields: readonly string[]): ServicedClass {
  const source = `return class ${name} extends Parent { ${fields.join('; ')} } // ${compiled++}`;
  return new Function('Parent', source)(Parent);
}

function fillerClass(name: string, Base: ServicedClass): ServicedClass {
  class Filler extends Base {
    id!: number;
    title = 'untitled';
    cents = 0;
    active = true;
    owner!: object;
  }
  return Object.defineProperty(Filler, 'name', { value: name });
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
