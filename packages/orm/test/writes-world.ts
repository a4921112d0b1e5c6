import { auditing } from '@mikro-inject/audit';
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { DomainEvents, publishing } from '@mikro-inject/events';
import { withEntityFactory } from '@mikro-inject/orm';
import { ProxyManager } from '@mikro-inject/proxy';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { startOrm } from '@mikro-inject/testing';
import { Cascade, Collection, EntitySchema } from '@mikro-orm/core';

function defineModel() {
  class Account {
    teams = new Collection(this);
    constructor(input) {
      if (input?.password) this.password = `hash of ${input.password}`;
    }
  }
  class Team {
    accounts = new Collection(this);
    members = new Collection(this);
  }
  class Membership {}
  const id = () => ({ type: 'number', primary: true });
  const text = () => ({ type: 'string', nullable: true });
  const side = (entity) => ({ kind: 'm:1', entity: () => entity, primary: true, deleteRule: 'cascade' });
  const properties = {
    Account: {
      id: id(),
      name: text(),
      password: text(),
      updatedBy: text(),
      owner: { kind: 'm:1', entity: () => Team, nullable: true, deleteRule: 'cascade' },
      teams: { kind: 'm:n', entity: () => Team, mappedBy: 'members' },
    },
    Team: {
      id: id(),
      name: text(),
      accounts: {
        kind: '1:m',
        entity: () => Account,
        mappedBy: 'owner',
        orphanRemoval: true,
        cascade: [Cascade.ALL],
      },
      members: { kind: 'm:n', entity: () => Account, inversedBy: 'teams', pivotEntity: () => Membership },
    },
    Membership: { team: side(Team), account: side(Account), updatedBy: text() },
  };
  const classes = { Account, Team, Membership };
  const entities = Object.entries(classes).map(
    ([name, type]) => new EntitySchema({ class: type, properties: properties[name] }),
  );
  return { ...classes, entities };
}

/**
 * Plays one way of writing on a new ORM that has only `feature`, and flushes once more. Account 1 belongs to team 1
 * and is a member of it; team 2 is empty.
 */
export async function play(way, feature) {
  const { Account, Team, Membership, entities } = defineModel();
  const events = new DomainEvents();
  const seen = { hooks: [], raised: [], delivered: 0, proxies: 0 };
  events.on('changed', 'count', () => void seen.delivered++);
  const hooks = ['onLoad', 'onSave', 'onRemove', 'onRollback', 'onClear'].map((hook) => [
    hook,
    (entity) => {
      seen.hooks.push(hook);
      if (hook === 'onLoad') entity.file = 'old';
    },
  ]);
  const registry = new EntityFactoryRegistry().register(Account, ({ input }) => new Account(input), {
    takes: ['password'],
  });
  const extensions = {
    reconstitutors: () => [
      reconstitution([{ appliesTo: [Account, Membership], tracks: ['file'], ...Object.fromEntries(hooks) }]),
    ],
    events: () => [publishing(events)],
    audit: () => [auditing({ entities: [Account, Membership], actor: () => 'ann' })],
  };
  const options = { entities, extensions: extensions[feature]?.() ?? [], debug: false };
  const { orm, close } = await startOrm(
    feature === 'takes' ? withEntityFactory({ ...options, entityFactory: registry }) : options,
  );
  const em = orm.em.fork();
  await em.execute('pragma foreign_keys = on');
  await em.insertMany(Team, [{ id: 1 }, { id: 2 }]);
  await em.insert(Account, { id: 1, name: 'old', password: 'hash of old', owner: 1 });
  await em.insert(Membership, { team: 1, account: 1 });

  const proxies = new ProxyManager().register(Account, class AccountActions extends Account {});
  /** What the application hands to MikroORM: the account, which has raised an event, or its live proxy. */
  const ready = (account, raises) => {
    seen.hooks.length = 0;
    if (raises && feature === 'events') {
      events.raise(account, 'changed');
      seen.raised.push(account);
    }
    return feature === 'proxies' && ++seen.proxies ? proxies.transform(account) : account;
  };
  const load = (manager) => manager.findOneOrFail(Account, 1);
  const edits = { name: 'new', file: 'new' };
  const world = {
    orm,
    em,
    Account,
    Team,
    data: (id) => ({ id, name: 'new', password: 'secret' }),
    fresh: (id = 2) =>
      ready(Object.assign(em.create(Account, world.data(id), { persist: false }), edits), true),
    loaded: async (manager = em) => ready(await load(manager), false),
    unchanged: async (manager = em) => ready(await load(manager), true),
    changed: async (manager = em) => ready(Object.assign(await load(manager), edits), true),
    team: (id, ...populate) => em.findOneOrFail(Team, id, { populate }).finally(() => seen.hooks.splice(0)),
  };

  const rows = async () => [
    ...(await em.execute('select * from account')),
    ...(await em.execute('select * from membership')),
  ];
  const take = () => ({ hooks: [...new Set(seen.hooks.splice(0))], delivered: seen.delivered });
  try {
    const before = await rows();
    await way(world);
    const atOnce = take();
    await em.flush();
    return {
      before,
      after: await rows(),
      atOnce,
      later: take(),
      raised: seen.raised.length,
      proxies: seen.proxies,
    };
  } catch (error) {
    if (!error.name.startsWith('MikroInject')) throw error;
    return { code: error.code };
  } finally {
    await close();
  }
}
