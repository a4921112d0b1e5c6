import {
  applyChanges,
  entityOf,
  ProxyManager,
  pendingChanges,
  serializeChanges,
  syncToEntity,
} from '@mikro-inject/proxy';
import type { Collection, Loaded, Ref } from '@mikro-orm/core';
import { expectTypeOf } from 'vitest';

declare class Tag {
  id: number;
  label: string;
}
declare class Account {
  id: number;
  balance: number;
  tags: Collection<Tag>;
}
declare class Savings extends Account {
  rate: number;
}
declare class Junior extends Savings {
  guardian: string;
}
declare class AccountActions extends Account {
  constructor(services: { fee: number });
  close(): void;
}
declare class SavingsActions extends Savings {
  accrue(): void;
}
declare function a<T>(): T;

const proxies = new ProxyManager().register(Account, AccountActions).register(Savings, SavingsActions, {
  mode: 'copy',
  syncProperties: ['rate'],
  syncMethods: ['accrue', 'setters'],
});

expectTypeOf(proxies.transform(a<Account>())).toEqualTypeOf<AccountActions>();
expectTypeOf(proxies.transform(a<Loaded<Account, 'tags'>>())).toEqualTypeOf<AccountActions>();
expectTypeOf(proxies.transform(a<Account | null>())).toEqualTypeOf<AccountActions | null>();
expectTypeOf(proxies.transform(a<Account[]>())).toEqualTypeOf<AccountActions[]>();
expectTypeOf(proxies.transform(a<readonly Account[]>())).toEqualTypeOf<readonly AccountActions[]>();
expectTypeOf(proxies.transform(a<Junior>())).toEqualTypeOf<SavingsActions>();
expectTypeOf(proxies.transform(a<Collection<Account>>()).getItems()).toEqualTypeOf<AccountActions[]>();
expectTypeOf(proxies.transform(a<Ref<Account>>())).toEqualTypeOf<Ref<AccountActions>>();
expectTypeOf(proxies.transform(a<Ref<Tag>>())).toEqualTypeOf<Ref<Tag>>();
expectTypeOf(proxies.transform(a<Tag>())).toEqualTypeOf<Tag>();
expectTypeOf(proxies.transform(undefined)).toEqualTypeOf<undefined>();

const draft = proxies.transform(a<Savings>());
expectTypeOf(entityOf<Savings>(draft)).toEqualTypeOf<Savings>();
expectTypeOf(pendingChanges(draft).rate?.to).toEqualTypeOf<number | undefined>();
expectTypeOf(pendingChanges(draft).tags?.from).toEqualTypeOf<Tag[] | undefined>();
applyChanges(a<Savings>(), serializeChanges(draft, ['rate']));

// @ts-expect-error no such property
syncToEntity(draft, ['rat']);
// @ts-expect-error the proxy class does not extend the entity
new ProxyManager().register(Savings, AccountActions);
// @ts-expect-error no such property
new ProxyManager().register(Account, AccountActions, { mode: 'copy', syncProperties: ['rate'] });
// @ts-expect-error no such method
new ProxyManager().register(Account, AccountActions, { mode: 'copy', syncMethods: ['open'] });
// @ts-expect-error a live proxy has nothing to sync
new ProxyManager().register(Account, AccountActions, { syncProperties: ['balance'] });

declare class Sealed {
  protected constructor();
  name: string;
}
declare class SealedActions extends Sealed {
  private constructor();
  rename(): void;
}
declare const sealed: Sealed;
expectTypeOf(
  new ProxyManager().register(Sealed, SealedActions).transform(sealed),
).toEqualTypeOf<SealedActions>();
