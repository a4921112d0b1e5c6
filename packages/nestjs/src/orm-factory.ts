import {
  type ClassOptions,
  type Creation,
  type EntityClass,
  type EntityFactory,
  MikroInjectError,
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
import { notProvided, type RequestScope } from './scopes/request-scope.ts';
import type { Needer } from './wiring/provider-errors.ts';
import type { Source } from './wiring/providers.ts';

/**
 * Builds the entities of one ORM, from the providers of the application that has that ORM. One
 * configuration can start several applications, as tests do, so each ORM gets one of these.
 */
export class OrmFactory implements EntityFactory {
  readonly catalog: Catalog;
  /** The one in the ORM's options, of which each request's is a copy. */
  readonly #root: OrmFactory;
  readonly #scope: RequestScope | undefined;
  #searched: readonly Application[] | undefined;
  #owner: Application | undefined;

  constructor(catalog: Catalog, root?: OrmFactory, scope?: RequestScope) {
    this.catalog = catalog;
    this.#root = root ?? this;
    this.#scope = scope;
  }

  inScope(scope: RequestScope): OrmFactory {
    return new OrmFactory(this.catalog, this.#root, scope);
  }

  supports(entityClass: EntityClass): boolean {
    return this.catalog.classes.has(entityClass);
  }

  optionsFor(entityClass: EntityClass): ClassOptions | undefined {
    return this.catalog.classes.get(entityClass);
  }

  create<T extends object>(entityClass: EntityClass<T>, creation: Creation = blankCreation): T {
    const options = this.catalog.classes.get(entityClass);
    if (!options) {
      assertClass(entityClass, 'NestEntityFactory.create()');
      throw unsupportedClass(entityClass, 'Add it to the list of the NestEntityFactory.');
    }
    if (creation.reason === 'create') assertInputPassed(entityClass, options, creation);
    const { parameters, properties } = this.application(entityClass).wiringOf(entityClass);
    const args = parameters.map(({ source, needer }) => this.valueFrom(source, needer));
    if (options.takes) args.push(creation.input);
    try {
      const entity: T = Reflect.construct(entityClass, args);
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
    if (this.#scope) return this.#scope.get(provider, needer);
    throw notProvided(provider, needer, this.application('resolve a provider').isListed(provider));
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
