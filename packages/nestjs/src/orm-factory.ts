import {
  type ClassOptions,
  type Creation,
  type EntityClass,
  type EntityFactory,
  MikroInjectError,
  type ServiceSupplier,
} from '@mikro-inject/entity-factory';
import {
  assertClass,
  assertInputPassed,
  blankCreation,
  buildFailed,
  unsupportedClass,
} from '@mikro-inject/entity-factory/internals';
import { rootFactoryOf } from '@mikro-inject/orm/internals';
import type { MikroORM } from '@mikro-orm/core';
import type { Application } from './application.ts';
import type { Catalog } from './catalog.ts';
import { isLeftOver } from './scopes/presumed-request.ts';
import { keptFromAnotherRequest, notProvided } from './scopes/request-scope.ts';
import type { ScopeSlot } from './scopes/scope-slot.ts';
import type { Needer } from './wiring/provider-errors.ts';
import type { Source } from './wiring/providers.ts';
import { servicePropertiesOf } from './wiring/service-properties.ts';
import { fieldsHolding, type Wire } from './wiring/wiring.ts';

type Services = Readonly<Record<string, ServiceSupplier>>;

/**
 * Builds the entities of one ORM, from the providers of the application that has that ORM. One
 * configuration can start several applications, as tests do, so each ORM gets one of these.
 */
export class OrmFactory implements EntityFactory {
  readonly catalog: Catalog;
  /** The one in the ORM's options, of which each request's is a copy. */
  readonly #root: OrmFactory;
  readonly slot: ScopeSlot | undefined;
  #services: Map<EntityClass, Services | undefined> | undefined;
  #searched: readonly Application[] | undefined;
  #owner: Application | undefined;

  constructor(catalog: Catalog, root?: OrmFactory, slot?: ScopeSlot) {
    this.catalog = catalog;
    this.#root = root ?? this;
    this.slot = slot;
  }

  withSlot(slot: ScopeSlot): OrmFactory {
    return new OrmFactory(this.catalog, this.#root, slot);
  }

  supports(entityClass: EntityClass): boolean {
    return this.catalog.classes.has(entityClass);
  }

  optionsFor(entityClass: EntityClass): ClassOptions | undefined {
    return this.catalog.classes.get(entityClass);
  }

  servicesFor(entityClass: EntityClass): Services | undefined {
    this.#services ??= new Map();
    if (!this.#services.has(entityClass)) this.#services.set(entityClass, this.#suppliersOf(entityClass));
    return this.#services.get(entityClass);
  }

  #suppliersOf(entityClass: EntityClass): Services | undefined {
    const names = servicePropertiesOf(entityClass, this.catalog);
    if (names.length === 0) return undefined;
    const supplier = (index: number): ServiceSupplier => ({
      resolve: () => {
        const { source, needer } = this.application(entityClass).wiringOf(entityClass).properties[
          index
        ] as Wire;
        return this.valueFrom(source, needer);
      },
    });
    return Object.fromEntries(names.map((name, index) => [name, supplier(index)]));
  }

  create<T extends object>(entityClass: EntityClass<T>, creation: Creation = blankCreation): T {
    const options = this.catalog.classes.get(entityClass);
    if (!options) {
      assertClass(entityClass, 'NestEntityFactory.create()');
      throw unsupportedClass(entityClass, 'Add it to the list of the NestEntityFactory.');
    }
    if (creation.reason === 'create') assertInputPassed(entityClass, options, creation);
    const wiring = this.application(entityClass).wiringOf(entityClass);
    const { parameters, properties } = wiring;
    const args = parameters.map(({ source, needer }) => this.valueFrom(source, needer));
    if (options.takes) args.push(creation.input);
    try {
      const entity: T = Reflect.construct(entityClass, args);
      wiring.serviceFields ??= fieldsHolding(
        entity,
        args.filter((_, index) => parameters[index]?.isOptional === false),
      );
      for (const { place, source, needer } of properties) {
        const value = this.valueFrom(source, needer);
        if (value !== undefined) Object.assign(entity, { [place]: value });
      }
      return entity;
    } catch (error) {
      throw buildFailed(entityClass, error);
    }
  }

  valueFrom(source: Source, needer: Needer): unknown {
    if (!source.perRequest) return source.value;
    const provider = source.perRequest;
    const scope = this.slot?.scope;
    if (!scope)
      throw notProvided(provider, needer, this.application('resolve a provider').isListed(provider));
    // A durable provider is meant to outlive its request.
    if (isLeftOver(scope) && !provider.isDurable) throw keptFromAnotherRequest(provider, needer);
    return scope.get(provider, needer);
  }

  /** An ORM that no application has, such as the CLI's, uses the only one that is running. */
  application(purpose: EntityClass | string): Application {
    const root = this.#root;
    const { running } = this.catalog;
    if (root.#searched !== running) {
      root.#searched = running;
      const hasRoot = (orm: MikroORM): boolean => ormFactoriesIn(configuredFactoryOf(orm)).includes(root);
      root.#owner = running.find(({ providers }) => providers.orms().some(hasRoot)) ?? root.#owner;
    }
    const application = root.#owner ?? (running.length === 1 ? running[0] : undefined);
    if (application) return application;
    root.#searched = undefined;
    throw noApplication(typeof purpose === 'string' ? purpose : `build ${purpose.name}`, running.length);
  }
}

/** Each `NestEntityFactory`, and what builds for it where it is used directly rather than through an ORM. */
export const directFactories = new WeakMap<EntityFactory, OrmFactory>();

/** A copy of `factory` in which each Nest factory, however deep, went through `replace`. */
export function mapOrmFactories(
  factory: EntityFactory,
  replace: (found: OrmFactory) => EntityFactory,
): EntityFactory {
  const found = factory instanceof OrmFactory ? factory : directFactories.get(factory);
  if (found) return replace(found);
  return factory.mapDelegates?.((delegate) => mapOrmFactories(delegate, replace)) ?? factory;
}

export function ormFactoriesIn(factory: EntityFactory | undefined): OrmFactory[] {
  const all: OrmFactory[] = [];
  if (!factory) return all;
  mapOrmFactories(factory, (found) => {
    all.push(found);
    return found;
  });
  return all;
}

/** A copy of `factory` whose Nest factories find a request's providers in `slot`. */
export function withSlot(factory: EntityFactory, slot: ScopeSlot): EntityFactory {
  return mapOrmFactories(factory, (found) => found.withSlot(slot));
}

export function slotIn(factory: EntityFactory): ScopeSlot | undefined {
  return factory instanceof OrmFactory ? factory.slot : ormFactoriesIn(factory)[0]?.slot;
}

/** Undefined for an ORM that was started without `withEntityFactory`. */
export function configuredFactoryOf(orm: MikroORM): EntityFactory | undefined {
  try {
    return rootFactoryOf(orm.em);
  } catch {
    return undefined;
  }
}

function noApplication(purpose: string, running: number): MikroInjectError {
  if (running === 0) {
    return new MikroInjectError(
      'NEST_NOT_RUNNING',
      `Cannot ${purpose}: no Nest application is running with this NestEntityFactory. Import ` +
        'EntityInjectionModule.forRoot(entityFactory) in the application. In a seeder or a script, start it ' +
        'first with NestFactory.createApplicationContext(AppModule).',
    );
  }
  return new MikroInjectError(
    'SEVERAL_APPLICATIONS',
    `Cannot ${purpose}: ${running} Nest applications are running with this NestEntityFactory, and nothing says ` +
      "whose providers to use. Close the others, or go through an entity manager of one application's own ORM.",
  );
}
