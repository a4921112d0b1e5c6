import type { Collection, Ref, Reference } from '@mikro-orm/core';

/** What `transform` gives for a `T`. `Pairs` is a union of the registered `[entity, proxy]` types. */
export type Proxied<T, Pairs> = T extends readonly unknown[]
  ? { [Index in keyof T]: Proxied<T[Index], Pairs> }
  : T extends Collection<infer Item extends object, infer _Owner>
    ? Collection<Extract<ProxyOf<Item, Pairs>, object>>
    : T extends Reference<infer Target extends object>
      ? [Matching<Target, Pairs>] extends [never]
        ? T
        : Ref<Extract<ProxyOf<Target, Pairs>, object>>
      : ProxyOf<T, Pairs>;

type ProxyOf<T, Pairs> = [Matching<T, Pairs>] extends [never] ? T : Nearest<Matching<T, Pairs>>;

type Matching<T, Pairs> = Pairs extends [infer Entity, unknown] ? (T extends Entity ? Pairs : never) : never;

type Nearest<Pairs, All = Pairs> = Pairs extends [infer Entity, infer Proxy]
  ? [Narrower<Entity, All>] extends [never]
    ? Proxy
    : never
  : never;

type Narrower<Entity, Pairs> = Pairs extends [infer Other extends Entity, unknown]
  ? Entity extends Other
    ? never
    : Other
  : never;
