import {
  BypassConstructorEntityFactory,
  CompositeEntityFactory,
  EntityFactoryRegistry,
  SimpleEntityFactory,
} from '@mikro-inject/entity-factory';
import { entityOf, ProxyManager, pendingChanges, syncToEntity } from '@mikro-inject/proxy';
import { isCollected, openOrm, ormAtLeast } from '@mikro-inject/testing';
import { BaseEntity, EntitySchema, ref } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { defineModel, failure, id, openBlog } from './model.ts';

const fails = (code, message) => expect.objectContaining(failure(code, message));

function defineAccounts() {
  class Account {
    #balance = 0;
    get balance() {
      return this.#balance;
    }
    set balance(balance) {
      this.#balance = balance;
    }
    deposit(amount) {
      this.#balance += amount;
    }
    kind() {
      return 'plain';
    }
  }
  class Savings extends Account {
    kind() {
      return 'savings';
    }
  }
  class Junior extends Savings {}
  class AccountActions extends Account {
    #bonus;
    constructor(bonus = 1) {
      super();
      this.#bonus = bonus;
    }
    reward() {
      super.deposit(this.#bonus);
    }
  }
  class SavingsActions extends Savings {}
  return { Account, Savings, Junior, AccountActions, SavingsActions };
}

describe('transform', () => {
  test('gives one proxy per entity and manager, and leaves other values alone', () => {
    const { Account, AccountActions } = defineAccounts();
    const [one, two] = [1, 2].map(() => new ProxyManager().register(Account, AccountActions));
    const account = new Account();
    const proxy = one.transform(account);
    for (const same of [one.transform(account), one.transform(proxy), one.transform([null, account])[1]]) {
      expect(same).toBe(proxy);
    }
    expect(two.transform(proxy)).not.toBe(proxy);
    expect(entityOf(two.transform(proxy))).toBe(account);
    for (const value of [null, undefined, 5, 'a', new Date(0), {}, [1], Object.create(null)]) {
      expect(one.transform(value)).toBe(value);
      expect(entityOf(value)).toBe(value);
    }
  });

  test('takes a Collection or a Ref', async () => {
    const { load, proxies, TagActions, AuthorActions } = await openBlog();
    const { article } = await load();
    expect(proxies.transform(article.tags).getItems()[0]).toBeInstanceOf(TagActions);
    expect(proxies.transform(article.editor).$).toBeInstanceOf(AuthorActions);
    expect(entityOf(proxies.transform(article.tags))).toBe(article.tags);
    expect(new ProxyManager().transform(article.editor)).toBe(article.editor);
  });

  test.each(['live', 'copy'])('a subclass gets its nearest %s proxy, and keeps its overrides', (mode) => {
    const { Account, Savings, Junior, AccountActions, SavingsActions } = defineAccounts();
    const proxies = new ProxyManager().register(Account, AccountActions, { mode });
    const early = proxies.transform(new Junior());
    expect([early.constructor, early.kind()]).toEqual([AccountActions, 'savings']);
    proxies.register(Savings, SavingsActions);
    expect(proxies.transform([new Junior(), new Account()]).map((proxy) => proxy.constructor)).toEqual([
      SavingsActions,
      AccountActions,
    ]);
  });

  test('a reference that turns out to be a subclass gets the proxy of that subclass', async ({ skip }) => {
    class Pet {}
    class Cat extends Pet {}
    class CatActions extends Cat {}
    const pet = new EntitySchema({ class: Pet, discriminatorColumn: 'kind', properties: { id: id() } });
    const cat = new EntitySchema({ class: Cat, extends: pet, properties: { lives: { type: 'number' } } });
    const { orm } = await openOrm({ entities: [pet, cat] });
    const seed = orm.em.fork();
    await seed.persist(seed.create(Cat, { lives: 9 })).flush();
    const proxies = new ProxyManager().register(Pet, class extends Pet {}).register(Cat, CatActions);
    const em = orm.em.fork();
    const reference = proxies.transform(ref(em.getReference(Pet, 1)));
    expect(reference.unwrap()).not.toBeInstanceOf(CatActions);
    await em.find(Pet, {});
    skip(
      !(entityOf(reference).unwrap() instanceof Cat),
      'this MikroORM leaves a reference in its base class',
    );
    const loaded = reference.unwrap();
    expect([loaded.constructor, loaded.lives]).toEqual([CatActions, 9]);
  });

  test.each(['live', 'copy'])('a manager does not keep a %s proxy or its entity alive', async (mode) => {
    const { Account, AccountActions } = defineAccounts();
    const proxies = new ProxyManager().register(Account, AccountActions, { mode });
    expect(await isCollected(new WeakRef(entityOf(proxies.transform(new Account()))))).toBe(true);
    expect(proxies.transform(new Account())).toBeInstanceOf(AccountActions);
  });
});

describe('#private fields', () => {
  test("live: inherited members and super calls use the entity's", () => {
    const { Account, AccountActions } = defineAccounts();
    const account = new Account();
    const proxy = new ProxyManager().register(Account, AccountActions).transform(account);
    proxy.balance = 10;
    proxy.deposit(5);
    proxy.reward();
    expect([account.balance, proxy.balance]).toEqual([16, 16]);

    const standalone = new AccountActions(3);
    standalone.reward();
    expect([standalone.balance, account.balance]).toEqual([3, 16]);
    expect(Object.getOwnPropertyNames(Account.prototype)).toEqual([
      'constructor',
      'balance',
      'deposit',
      'kind',
    ]);
  });

  test('copy: they use the copy, which syncs through the mapped accessor', async () => {
    const { Account, AccountActions } = defineAccounts();
    // What makes MikroORM leave a class's own accessor in place.
    const kept = ormAtLeast('6.6') ? { accessor: true } : { trackChanges: false };
    const properties = { id: id(), balance: { type: 'number', ...kept } };
    const { orm } = await openOrm({
      entities: [new EntitySchema({ class: Account, forceConstructor: true, properties })],
    });
    const em = orm.em.fork();
    await em.insert(Account, { id: 1, balance: 10 });
    const account = await em.findOne(Account, 1);
    const draft = new ProxyManager().register(Account, AccountActions, { mode: 'copy' }).transform(account);
    draft.deposit(5);
    draft.reward();
    expect([account.balance, pendingChanges(draft)]).toEqual([10, { balance: { from: 10, to: 16 } }]);
    syncToEntity(draft);
    await em.flush();
    expect((await orm.em.fork().findOne(Account, 1)).balance).toBe(16);
  });
});

test.each(['live', 'copy'])(
  'a %s proxy class can override a property, and extend BaseEntity',
  async (mode) => {
    class Note extends BaseEntity {
      text = '';
    }
    class Trimmed extends Note {
      get text() {
        return super.text;
      }
      set text(text) {
        super.text = text.trim();
      }
    }
    const properties = { id: id(), text: { type: 'string' } };
    const { orm } = await openOrm({ entities: [new EntitySchema({ class: Note, properties })] });
    const note = orm.em.fork().create(Note, { text: 'a' });
    const proxy = new ProxyManager().register(Note, Trimmed, { mode }).transform(note);
    proxy.text = ' b ';
    expect([proxy.toObject().text, note.text]).toEqual(['b', mode === 'live' ? 'b' : 'a']);
    expect(proxy.assign({ text: 'c' })).toBe(proxy);
    syncToEntity(proxy);
    expect(note.text).toBe('c');
  },
);

test('a class with an unwrap of its own keeps it, and MikroORM refuses its proxy', async () => {
  class Gift {
    unwrap() {
      return 'socks';
    }
  }
  const { orm } = await openOrm({ entities: [new EntitySchema({ class: Gift, properties: { id: id() } })] });
  const proxy = new ProxyManager().register(Gift, class extends Gift {}).transform(new Gift());
  expect(proxy.unwrap()).toBe('socks');
  expect(() => orm.em.fork().persist(proxy)).toThrow(fails('PROXY_GIVEN_TO_ORM', /entityOf/));
});

describe('factories', () => {
  test('the first that supports the class builds it', () => {
    const { Account, Savings, AccountActions, SavingsActions } = defineAccounts();
    const factory = new CompositeEntityFactory(
      new EntityFactoryRegistry().register(AccountActions, () => new AccountActions(50)),
      new SimpleEntityFactory(),
    );
    const proxies = new ProxyManager(factory)
      .register(Account, AccountActions)
      .register(Savings, SavingsActions);
    const account = new Account();
    proxies.transform(account).reward();
    expect(account.balance).toBe(50);
    expect(proxies.transform(new Savings())).toBeInstanceOf(SavingsActions);
  });

  test('a proxy built without its constructor still reaches the entity', () => {
    const { Account, AccountActions } = defineAccounts();
    const account = new Account();
    const proxies = new ProxyManager(new BypassConstructorEntityFactory()).register(Account, AccountActions);
    proxies.transform(account).deposit(2);
    expect(account.balance).toBe(2);
  });

  test('bad factories', () => {
    const { Account, AccountActions } = defineAccounts();
    const manager = (factory) => new ProxyManager(factory).register(Account, AccountActions);
    const shared = new AccountActions();
    const pair = [new Account(), new Account()];
    expect(() => manager({})).toThrow(fails('NOT_A_FACTORY'));
    expect(() => manager(new EntityFactoryRegistry())).toThrow(fails('UNSUPPORTED_CLASS', 'AccountActions'));
    expect(() => manager({ create: () => pair[0] }).transform(pair)).toThrow(
      fails('FACTORY_RETURNED_WRONG_CLASS'),
    );
    expect(() => manager({ create: () => shared }).transform(pair)).toThrow(fails('PROXY_REUSED'));
  });
});

describe('register', () => {
  test.each([
    [{ mode: 'copy', syncMethods: ['shuot'] }, 'UNKNOWN_METHOD', /ArticleActions.*'shuot'/],
    [{ mode: 'copy', syncProperties: ['titel'] }, 'UNKNOWN_PROPERTY', /'titel'.*Article/],
    [{ mode: 'copy', syncProperties: ['setTitle'] }, 'UNKNOWN_PROPERTY', /'setTitle'/],
    [{ mode: 'copy', syncProperties: ['mailer'] }, 'UNKNOWN_PROPERTY', /'mailer'/],
    [{ mode: 'copy', syncProperties: 'title' }, 'INVALID_PROXY_OPTIONS', /list/],
    [{ syncProperties: ['title'] }, 'INVALID_PROXY_OPTIONS', /mode: 'copy'/],
    [{ mode: 'draft' }, 'INVALID_PROXY_OPTIONS', /'live' or 'copy'/],
    [{ sync: [] }, 'INVALID_PROXY_OPTIONS', /'sync'/],
  ])('refuses %j', async (options, code, message) => {
    const { entities, Article, ArticleActions } = defineModel();
    await openOrm({ entities });
    expect(() => new ProxyManager().register(Article, ArticleActions, options)).toThrow(fails(code, message));
  });

  test('what cannot be known yet is refused at the first transform', () => {
    const { Article, ArticleActions } = defineModel();
    const manager = (options) =>
      new ProxyManager().register(Article, ArticleActions, { mode: 'copy', ...options });
    const [property, method] = [manager({ syncProperties: ['titel'] }), manager({ syncMethods: ['mailer'] })];
    expect(() => property.transform(new Article())).toThrow(fails('UNKNOWN_PROPERTY', /'titel'/));
    expect(() => method.transform(new Article())).toThrow(fails('UNKNOWN_METHOD', /'mailer'/));
  });

  test('refuses the wrong classes', async () => {
    const { Account, Savings, AccountActions, SavingsActions } = defineAccounts();
    const register = (...classes) => new ProxyManager().register(...classes);
    expect(() => register(Savings, AccountActions)).toThrow(
      fails('PROXY_DOES_NOT_EXTEND_ENTITY', /AccountActions.*Savings/),
    );
    expect(() => register(Account, Account)).toThrow(fails('PROXY_DOES_NOT_EXTEND_ENTITY'));
    expect(() => register(Account, undefined)).toThrow(fails('NOT_A_CLASS'));
    expect(() => register(Account, AccountActions).register(Account, Savings)).toThrow(
      fails('DUPLICATE_PROXY'),
    );
    await openOrm({ entities: [new EntitySchema({ class: Savings, properties: { id: id() } })] });
    expect(() => register(Account, SavingsActions)).toThrow(
      fails('PROXY_IS_AN_ENTITY', /Savings is an entity/),
    );
  });
});

test.each(['live', 'copy'])(
  'an entity that lives on does not keep the %s proxy of a manager that is gone',
  async (mode) => {
    const { Account, AccountActions } = defineAccounts();
    const account = new Account();
    const proxyOf = () => new ProxyManager().register(Account, AccountActions, { mode }).transform(account);
    const kept = proxyOf();
    expect(await isCollected(new WeakRef(proxyOf()))).toBe(true);
    expect(entityOf(kept)).toBe(account);
  },
);

test('a frozen entity has one proxy too', () => {
  const { Account, AccountActions } = defineAccounts();
  const account = Object.freeze(new Account());
  const proxies = new ProxyManager().register(Account, AccountActions);
  expect(proxies.transform(account)).toBeInstanceOf(AccountActions);
  expect(proxies.transform(account)).toBe(proxies.transform(account));
});
