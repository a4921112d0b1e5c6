import { join } from 'node:path';
import { auditing } from '@mikro-inject/audit';
import {
  AwilixEntityFactory,
  asEntityFactory,
  asEntityManager,
  providedByScope,
  scopeOf,
} from '@mikro-inject/awilix';
import type { EntityFactory } from '@mikro-inject/entity-factory';
import { entityFactoryOf } from '@mikro-inject/orm';
import { ProxyManager } from '@mikro-inject/proxy';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { type AwilixContainer, asClass, asFunction, asValue, createContainer } from 'awilix';
import type { FastifyBaseLogger } from 'fastify';
import { Disk } from 'flydrive';
import { FSDriver } from 'flydrive/drivers/fs';
import type { Config } from './config.ts';
import { type Database, openDatabase } from './database/open-database.ts';
import { Claim } from './model/claim.ts';
import { ClaimDraft } from './model/claim-draft.ts';
import { ClaimEvent } from './model/claim-event.ts';
import { BankTransfer, Voucher } from './model/payout.ts';
import { User } from './model/user.ts';
import { Argon2Hasher } from './services/argon2-hasher.ts';
import { bankGateway, voucherGateway } from './services/gateways.ts';
import { homeAmounts } from './services/home-amounts.ts';
import { httpRates, type Rates, sampleRates } from './services/rates.ts';
import { receiptFiles } from './services/receipt-files.ts';

/** All that can be injected. Each constructor picks its share. */
export interface Cradle {
  config: Config;
  log: FastifyBaseLogger;
  clock: { now(): Date };
  disk: Disk;
  hasher: Argon2Hasher;
  rates: Rates;
  bankGateway: ReturnType<typeof bankGateway>;
  voucherGateway: ReturnType<typeof voucherGateway>;
  orm: Database;
  // One of each of these per request.
  currentUser: User | null;
  em: Database['em'];
  entities: EntityFactory;
  drafts: ProxyManager<[Claim, ClaimDraft]>;
}

export async function openContainer(
  config: Config,
  log: FastifyBaseLogger,
): Promise<AwilixContainer<Cradle>> {
  const container = createContainer<Cradle>({ strict: true });
  container.register({
    config: asValue(config),
    log: asValue(log),
    clock: asValue({ now: () => new Date() }),
    disk: asValue(new Disk(new FSDriver({ location: join(config.dataDir, 'files'), visibility: 'private' }))),
    hasher: asClass(Argon2Hasher).singleton(),
    rates: asValue(config.ratesUrl ? httpRates(config.ratesUrl, log) : sampleRates),
    bankGateway: asFunction(bankGateway).singleton(),
    voucherGateway: asFunction(voucherGateway).singleton(),

    currentUser: providedByScope(),
    em: asEntityManager(() => container.cradle.orm),
    entities: asFunction(({ em }: Cradle) => entityFactoryOf(em)).scoped(),
    drafts: asFunction(({ entities }: Cradle) =>
      new ProxyManager(entities).register(Claim, ClaimDraft, {
        mode: 'copy',
        syncProperties: ['description', 'spentOn', 'amount', 'currency'],
      }),
    ).scoped(),
  });
  for (const injected of [User, Claim, ClaimDraft, BankTransfer, Voucher]) {
    container.register(`${injected.name}Factory`, asEntityFactory<object>(injected));
  }

  const orm = await openDatabase(config, new AwilixEntityFactory(container), [
    reconstitution([container.build(receiptFiles), container.build(homeAmounts)]),
    auditing({
      entities: [Claim, ClaimEvent],
      clock: (em) => scopeOf<Cradle>(em).cradle.clock,
      actor: (em) => scopeOf<Cradle>(em).cradle.currentUser,
    }),
  ]);
  container.register({ orm: asValue(orm) });
  return container;
}
