import type { ServicedClass } from './services.ts';

/** New classes on every call, because MikroORM decorates those it discovers. */
export function defineClasses(Base: ServicedClass) {
  const narrow = (): ServicedClass =>
    class extends Base {
      id!: number;
      title!: string;
      cents!: number;
      active!: boolean;
      owner!: object;
    };
  const wide = (): ServicedClass =>
    class extends Base {
      id!: number;
      title!: string;
      cents!: number;
      active!: boolean;
      owner!: object;
      sku!: string;
      colour!: string;
      country!: string;
      notes!: string;
      stock!: number;
      weight!: number;
      rating!: number;
      listed!: boolean;
    };
  const Product = narrow();

  return named({
    Owner: class extends Base {
      id!: number;
      name!: string;
    },
    Team: class extends Base {
      id!: number;
      name!: string;
      members!: object;
    },
    Narrow: narrow(),
    NarrowUndeclared: class extends Base {},
    Wide: wide(),
    WideUndeclared: class extends Base {},
    WideTwoWay: wide(),
    WidePrivateLast: class extends wide() {
      readonly #kind = 'wide';
      kind(): string {
        return this.#kind;
      }
    },
    Product,
    WideSubclass: class extends Product {
      sku!: string;
      colour!: string;
      country!: string;
      notes!: string;
      stock!: number;
      weight!: number;
      rating!: number;
      listed!: boolean;
    },
    Stamped: class extends Base {
      id!: number;
      title!: string;
      createdAt!: Date;
      updatedAt!: Date;
      createdBy!: string;
      updatedBy!: string;
    },
    NarrowStamped: class extends narrow() {
      createdAt!: Date;
      updatedAt!: Date;
      createdBy!: string;
      updatedBy!: string;
      attachment?: string;
    },
  });
}

export function defineFiller(Base: ServicedClass, name: string): ServicedClass {
  class Filler extends Base {
    id!: number;
    title = 'untitled';
    cents = 0;
    active = true;
    owner!: object;
  }
  return Object.defineProperty(Filler, 'name', { value: name });
}

function named<Name extends string>(classes: Record<Name, ServicedClass>): Record<Name, ServicedClass> {
  for (const [value, entityClass] of Object.entries(classes))
    Object.defineProperty(entityClass, 'name', { value });
  return classes;
}
