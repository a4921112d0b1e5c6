import type { EntityClass, EntityFactory, ServiceSupplier } from '@mikro-inject/entity-factory';
import { declareServices, servicesOf } from '@mikro-inject/entity-factory/internals';
import { lineage } from '../../constructors/lineage.ts';

/** Gives the class and its bases their accessors, and returns all its services. A subclass's own come first. */
export function declareSuppliers(
  factory: EntityFactory,
  entityClass: EntityClass,
): Map<string, ServiceSupplier> {
  const suppliers = new Map<string, ServiceSupplier>();
  for (const ancestor of lineage(entityClass).reverse()) {
    const services = servicesOf(factory, ancestor) ?? {};
    declareServices(ancestor, Object.keys(services));
    for (const [name, supplier] of Object.entries(services)) suppliers.set(name, supplier);
  }
  return suppliers;
}

export function supplierOf(
  factory: EntityFactory,
  instance: object,
  name: string,
): ServiceSupplier | undefined {
  for (
    let prototype = Object.getPrototypeOf(instance);
    prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    const supplier = servicesOf(factory, prototype.constructor)?.[name];
    if (supplier) return supplier;
  }
  return undefined;
}
