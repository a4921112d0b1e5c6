import { auditing } from '@mikro-inject/audit';
import {
  AwilixEntityFactory,
  asEntityFactory,
  asEntityManager,
  asEntityServices,
  runInScope,
} from '@mikro-inject/awilix';
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { reconstitution } from '@mikro-inject/reconstitutor';
import type { EntityManager, MikroORM, Options } from '@mikro-orm/core';
import { type AwilixContainer, asFunction } from 'awilix';
import { defineModel, type Model, type Row, type RowClass } from './model.ts';
import {
  serviceContainer,
  withConstructor,
  withGlobal,
  withoutServices,
  withProperties,
  withSetter,
} from './services.ts';

type Extension = NonNullable<Options['extensions']>[number];

/** The two ways in which a request gets its entity manager. */
export interface Requests {
  newRequest(): EntityManager;
  /** Runs `work` in a new context, in which it can use `orm.em`. */
  inRequest<T>(work: () => T): T;
}

export interface SetUp {
  readonly model: Model;
  readonly options: Partial<Options>;
  /** The defaults are a fork and a `RequestContext`. */
  readonly requests?: (orm: MikroORM) => Partial<Requests>;
}

/** One way of running the model. */
export interface Side {
  readonly name: string;
  readonly hasServices?: true;
  readonly stamps?: true;
  /** It returns the driver's rows, not entities. */
  readonly isRaw?: true;
  setUp(classCount: number): SetUp;
}

function plainWith(name: string, options: (model: Model) => Partial<Options>): Side {
  return {
    name,
    setUp(classCount) {
      const model = defineModel(withoutServices(), classCount);
      return { model, options: options(model) };
    },
  };
}

export const plain: Side = plainWith('plain MikroORM', () => ({}));
export const plainAgain: Side = { ...plain, name: 'plain again (noise)' };

export const rawRows: Side = { ...plain, name: 'raw rows (floor)', isRaw: true };

/** The model with its services from `container`, and a scope of that for each request. */
function fromContainer(model: Model, container: AwilixContainer, options: Partial<Options>): SetUp {
  return {
    model,
    options: withEntityFactory({ ...options, entityFactory: new AwilixEntityFactory(container) }),
    requests(orm) {
      const root = container.register({ em: asEntityManager(orm) });
      return {
        newRequest: () => root.createScope().resolve('em'),
        inRequest: (work) => runInScope(orm, root.createScope(), work),
      };
    },
  };
}

function injectedWith(name: string, options: (model: Model) => Partial<Options>): Side {
  return {
    name,
    hasServices: true,
    setUp(classCount) {
      const model = defineModel(withConstructor(), classCount);
      const container = serviceContainer();
      for (const entityClass of model.all)
        container.register(`${entityClass.name}Factory`, asEntityFactory(entityClass));
      return fromContainer(model, container, options(model));
    },
  };
}

export const supplied: Side = {
  name: 'services as properties',
  hasServices: true,
  setUp(classCount) {
    const Base = withProperties();
    const services = asEntityServices<object, string>(Base, ['clock', 'prices']);
    return fromContainer(defineModel(Base, classCount), serviceContainer().register({ services }), {});
  },
};

export const suppliedByRegistry: Side = {
  name: 'services as properties, no container',
  hasServices: true,
  setUp(classCount) {
    const Base = withProperties();
    const { clock, prices } = serviceContainer().cradle;
    const services = { clock: () => clock, prices: () => prices };
    const entityFactory = new EntityFactoryRegistry().supply<object, string>(Base, services);
    return { model: defineModel(Base, classCount), options: withEntityFactory({ entityFactory }) };
  },
};

export const injected: Side = injectedWith('mikro-inject', () => ({}));

/** What an application that uses Awilix pays for its scopes anyway. */
export const plainInScopes: Side = {
  name: 'plain, from an Awilix scope',
  setUp: (classCount) => ({
    ...plain.setUp(classCount),
    requests(orm) {
      const root = serviceContainer().register({ em: asFunction(() => orm.em.fork()).scoped() });
      return { newRequest: () => root.createScope().resolve('em') };
    },
  }),
};

export const setterInjection: Side = {
  name: 'onInit setter',
  hasServices: true,
  setUp(classCount) {
    const { cradle } = serviceContainer();
    return {
      model: defineModel(withSetter(), classCount),
      options: { subscribers: [{ onInit: ({ entity }) => entity.setServices(cradle) }] },
    };
  },
};

export const globalContainer: Side = {
  name: 'forceEntityConstructor',
  hasServices: true,
  setUp: (classCount) => ({
    model: defineModel(withGlobal(serviceContainer()), classCount),
    options: { forceEntityConstructor: true },
  }),
};

export const unsupported: Side = plainWith('unsupported class', () =>
  withEntityFactory({ entityFactory: new AwilixEntityFactory(serviceContainer()) }),
);

function reconstitutedOn(name: string, table: keyof Model['classes']): Side {
  const empty = (): void => {};
  const hooks = { onCreate: empty, onLoad: empty, beforeSave: empty, onSave: empty, onRemove: empty };
  return plainWith(name, ({ classes }) => ({
    extensions: [
      reconstitution([{ appliesTo: classes[table], ...hooks, onRollback: empty, onClear: empty }]),
    ],
  }));
}

export const reconstituted: Side = reconstitutedOn('empty reconstitutor', 'Narrow');
export const reconstitutedElsewhere: Side = reconstitutedOn('reconstitutor on another class', 'Stamped');

/** Tracks a column and a property that is not mapped. */
function tracking(appliesTo: RowClass): Extension {
  const onLoad = (row: Row): void => {
    row.attachment = 'stored';
  };
  return reconstitution([{ appliesTo, tracks: ['title', 'attachment'], onLoad, onSave() {} }]);
}

export const tracked: Side = plainWith('tracked reconstitutor', ({ classes }) => ({
  extensions: [tracking(classes.Narrow)],
}));

/** What audit fields get. A workload sets it, so that a side without them can write the same. */
export const stamp = { at: new Date(0), by: 'alice' };

function stamping(entityClass: RowClass): Extension {
  return auditing({ entities: [entityClass], clock: { now: () => stamp.at }, actor: () => stamp.by });
}

export const audited: Side = {
  ...plainWith('audit fields', ({ classes }) => ({ extensions: [stamping(classes.Stamped)] })),
  stamps: true,
};

export const allOn: Side = {
  ...injectedWith('injection, audit and a tracked reconstitutor', ({ classes }) => ({
    extensions: [stamping(classes.NarrowStamped), tracking(classes.NarrowStamped)],
  })),
  stamps: true,
};
