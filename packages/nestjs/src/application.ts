import type { EntityClass } from '@mikro-inject/entity-factory';
import { allMetadata } from '@mikro-inject/orm/internals';
import type { MikroORM } from '@mikro-orm/core';
import type { InjectionToken } from '@nestjs/common';
import type { Catalog } from './catalog.ts';
import { configuredFactoryOf, ormFactoriesIn } from './orm-factory.ts';
import type { Provider } from './wiring/provider.ts';
import type { Providers } from './wiring/providers.ts';
import { servicePropertiesOf } from './wiring/service-properties.ts';
import { type Wiring, wire } from './wiring/wiring.ts';

/** The classes of one `NestEntityFactory`, wired to the providers of one Nest application. */
export class Application {
  readonly providers: Providers;
  readonly #catalog: Catalog;
  readonly #listed: readonly InjectionToken[];
  readonly #wirings = new Map<EntityClass, Wiring>();
  #perRequest: readonly Provider[] | undefined;

  constructor(catalog: Catalog, providers: Providers, listed: readonly InjectionToken[]) {
    this.#catalog = catalog;
    this.providers = providers;
    this.#listed = listed;
  }

  /** The application's ORMs that use the factory. */
  orms(): MikroORM[] {
    return this.providers
      .orms()
      .filter((orm) =>
        ormFactoriesIn(configuredFactoryOf(orm)).some(({ catalog }) => catalog === this.#catalog),
      );
  }

  wiringOf(entityClass: EntityClass): Wiring {
    let wiring = this.#wirings.get(entityClass);
    if (!wiring) {
      const nameOf = (index: number): string | undefined => this.#parameterName(entityClass, index);
      wiring = wire(entityClass, this.#catalog.classes.get(entityClass), this.providers, nameOf);
      this.#wirings.set(entityClass, wiring);
    }
    return wiring;
  }

  /** Throws if a dependency of an entity of its ORMs cannot be met. Call it once those have all started. */
  verify(): void {
    this.#perRequest = this.perRequest();
  }

  /** The providers to resolve for each request. */
  perRequest(): readonly Provider[] {
    if (this.#perRequest) return this.#perRequest;
    const { classes } = this.#catalog;
    const mapped = this.orms()
      .flatMap((orm) => allMetadata(orm.getMetadata()))
      .flatMap((meta) => (meta.abstract || !meta.class ? [] : [meta.class as EntityClass]))
      .filter((each) => classes.has(each) || servicePropertiesOf(each, this.#catalog).length > 0);
    const wirings = [
      ...mapped.map((entityClass) => this.wiringOf(entityClass)),
      ...[...classes.keys()].flatMap((entityClass) => this.#wiringIfMet(entityClass)),
    ];
    const sources = [
      ...wirings
        .flatMap(({ parameters, properties }) => [...parameters, ...properties])
        .map(({ source }) => source),
      ...this.#listed.map((token) => this.providers.sourceOf(token, () => 'The perRequest option lists')),
    ];
    return [...new Set(sources.flatMap((source) => source.perRequest ?? []))];
  }

  /** Whether each request's scope has the provider. Until start-up has found that out, it may. */
  isListed(provider: Provider): boolean {
    return this.#perRequest?.includes(provider) ?? true;
  }

  /** A test of one feature module lacks the others' providers. Such a class fails only if it is built. */
  #wiringIfMet(entityClass: EntityClass): Wiring[] {
    try {
      return [this.wiringOf(entityClass)];
    } catch {
      return [];
    }
  }

  #parameterName(entityClass: EntityClass, index: number): string | undefined {
    const metas = this.providers.orms().flatMap((orm) => allMetadata(orm.getMetadata()));
    return metas.find((meta) => meta.class === entityClass)?.constructorParams?.[index]?.toString();
  }
}
