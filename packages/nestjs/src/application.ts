import type { ClassOptions, EntityClass } from '@mikro-inject/entity-factory';
import { allMetadata } from '@mikro-inject/orm/internals';
import type { InjectionToken } from '@nestjs/common';
import type { Provider } from './wiring/provider.ts';
import type { Providers } from './wiring/providers.ts';
import { type Wiring, wire } from './wiring/wiring.ts';

/** The classes of one `NestEntityFactory`, wired to the providers of one Nest application. */
export class Application {
  readonly providers: Providers;
  readonly #classes: ReadonlyMap<EntityClass, ClassOptions>;
  readonly #listed: readonly InjectionToken[];
  readonly #wirings = new Map<EntityClass, Wiring>();
  #perRequest: readonly Provider[] | undefined;

  constructor(
    classes: ReadonlyMap<EntityClass, ClassOptions>,
    providers: Providers,
    listed: readonly InjectionToken[],
  ) {
    this.#classes = classes;
    this.providers = providers;
    this.#listed = listed;
  }

  wiringOf(entityClass: EntityClass): Wiring {
    let wiring = this.#wirings.get(entityClass);
    if (!wiring) {
      const nameOf = (index: number): string | undefined => this.#parameterName(entityClass, index);
      wiring = wire(entityClass, this.#classes.get(entityClass) ?? {}, this.providers, nameOf);
      this.#wirings.set(entityClass, wiring);
    }
    return wiring;
  }

  /** The providers to resolve for each request. Throws if any dependency cannot be met. */
  perRequest(): readonly Provider[] {
    if (this.#perRequest) return this.#perRequest;
    const wirings = [...this.#classes.keys()].map((entityClass) => this.wiringOf(entityClass));
    const sources = [
      ...wirings
        .flatMap(({ parameters, properties }) => [...parameters, ...properties])
        .map(({ source }) => source),
      ...this.#listed.map((token) => this.providers.sourceOf(token, () => 'The perRequest option lists')),
    ];
    this.#perRequest = [...new Set(sources.flatMap((source) => source.perRequest ?? []))];
    return this.#perRequest;
  }

  /** Whether each request's scope has the provider. Until start-up has found that out, it may. */
  isListed(provider: Provider): boolean {
    return this.#perRequest?.includes(provider) ?? true;
  }

  #parameterName(entityClass: EntityClass, index: number): string | undefined {
    const metas = this.providers.orms().flatMap((orm) => allMetadata(orm.getMetadata()));
    return metas.find((meta) => meta.class === entityClass)?.constructorParams?.[index]?.toString();
  }
}
