import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { assertClass, describeValue } from '@mikro-inject/entity-factory/internals';
import { descriptorOf, mayHaveField, memberNames, prototypesOf } from './class-members.ts';
import { metadataOf, ownMetadataOf, propertiesOf } from './mapping.ts';

/** How a proxy relates to its entity. */
export type ProxyOptions<Entity, Proxy> =
  | {
      /** Reads and writes reach the entity at once. The default. */
      readonly mode?: 'live';
      readonly syncProperties?: never;
      readonly syncMethods?: never;
    }
  | {
      /** The proxy works on its own copy. */
      readonly mode: 'copy';
      /** What a sync covers unless it is told otherwise. Default: `'all'`. */
      readonly syncProperties?: Selection<Entity>;
      /** Each syncs after it succeeds. `'setters'` stands for every setter and `setX` method. */
      readonly syncMethods?: readonly ((keyof Proxy & string) | 'setters')[] | 'setters';
    };

export type Selection<T> = readonly (keyof T & string)[] | 'all';

interface UncheckedOptions {
  readonly mode?: string;
  readonly syncProperties?: readonly string[] | string;
  readonly syncMethods?: readonly string[] | string;
}

/** One checked call of `register`. */
export class Registration {
  readonly entityClass: EntityClass;
  readonly proxyClass: EntityClass;
  readonly isCopy: boolean;
  readonly syncProperties: readonly string[] | 'all';
  readonly syncMethods: readonly string[];
  /** The prototypes that the proxy class adds to the entity's. */
  readonly prototypes: readonly object[];
  /** The methods and accessors on those. */
  readonly overrides: ReadonlySet<string | symbol>;

  constructor(entityClass: unknown, proxyClass: unknown, options: UncheckedOptions) {
    assertClass(entityClass, 'The first argument of ProxyManager.register()');
    assertClass(proxyClass, 'The second argument of ProxyManager.register()');
    if (!(proxyClass.prototype instanceof entityClass)) {
      throw new MikroInjectError(
        'PROXY_DOES_NOT_EXTEND_ENTITY',
        `${proxyClass.name} cannot be the proxy of ${entityClass.name}: it does not extend ${entityClass.name}. ` +
          'Pass the entity class first and a subclass of it second.',
      );
    }
    this.entityClass = entityClass;
    this.proxyClass = proxyClass;
    this.prototypes = prototypesOf(proxyClass.prototype, entityClass.prototype);
    this.overrides = new Set(memberNames(this.prototypes));

    if (typeof options !== 'object' || options === null) throw this.#invalid(`are ${describeValue(options)}`);
    const { mode = 'live', syncProperties = 'all', syncMethods = [], ...others } = options;
    const [unknown] = Object.keys(others);
    if (unknown) throw this.#invalid(`include '${unknown}'. Use mode, syncProperties or syncMethods`);
    if (mode !== 'live' && mode !== 'copy') throw this.#invalid("need the mode 'live' or 'copy'");
    this.isCopy = mode === 'copy';
    this.syncProperties = syncProperties === 'all' ? 'all' : this.#names('syncProperties', syncProperties);
    this.syncMethods = syncMethods === 'setters' ? [syncMethods] : this.#names('syncMethods', syncMethods);
    this.check();
    if (!this.isCopy && (options.syncProperties ?? options.syncMethods)) {
      throw this.#invalid("say what to sync, but a live proxy has nothing to sync. Add mode: 'copy'");
    }
  }

  isEntityField(name: string): boolean {
    return mayHaveField(this.entityClass.prototype, name);
  }

  /** Checks what can be known so far: more once MikroORM has started, and the rest given a first pair. */
  check(entity?: object, proxy?: object): void {
    const mapped = this.prototypes.map(ownMetadataOf).find(Boolean);
    if (mapped) {
      throw new MikroInjectError(
        'PROXY_IS_AN_ENTITY',
        `${this.proxyClass.name} cannot be the proxy of ${this.entityClass.name}: ${mapped.className} is an ` +
          `entity itself. Extend ${this.entityClass.name} with classes that MikroORM does not map.`,
      );
    }
    this.#checkProperties(entity);
    this.#checkMethods(proxy);
  }

  #checkProperties(entity: object | undefined): void {
    const { prototype } = this.entityClass;
    const meta = entity ? metadataOf(entity) : ownMetadataOf(prototype);
    if (this.syncProperties === 'all' || !(meta ?? entity)) return;
    for (const name of this.syncProperties) {
      if (propertiesOf(meta).has(name) || this.isEntityField(name)) continue;
      if (descriptorOf(prototype, name)?.set || (entity && Object.hasOwn(entity, name))) continue;
      throw unknownProperty(this.entityClass.name, name, `syncProperties of ${this.proxyClass.name}`);
    }
  }

  #checkMethods(proxy: object | undefined): void {
    const { prototype } = this.proxyClass;
    for (const name of this.syncMethods) {
      const member = descriptorOf(prototype, name);
      if (name === 'setters' || member?.set || typeof member?.value === 'function') continue;
      // An arrow function in a field exists only on an instance.
      if (proxy ? typeof Reflect.get(proxy, name) === 'function' : mayHaveField(prototype, name)) continue;
      throw new MikroInjectError(
        'UNKNOWN_METHOD',
        `syncMethods of ${this.proxyClass.name} names '${name}', which is not one of its methods or setters. ` +
          'Correct the name or remove it.',
      );
    }
  }

  #names(option: string, names: readonly string[] | string): string[] {
    if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return [...names];
    throw this.#invalid(`need a list of names as ${option}, but got ${describeValue(names)}`);
  }

  #invalid(problem: string): MikroInjectError {
    return new MikroInjectError(
      'INVALID_PROXY_OPTIONS',
      `The options of ${this.proxyClass.name} ${problem}.`,
    );
  }
}

export function unknownProperty(entityName: string, name: string, where: string): MikroInjectError {
  return new MikroInjectError(
    'UNKNOWN_PROPERTY',
    `${where} names '${name}', which is not a writable property of ${entityName}. Correct the name or remove it.`,
  );
}
