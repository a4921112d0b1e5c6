import { join } from 'node:path';
import { auditing } from '@mikro-inject/audit';
import {
  AwilixEntityFactory,
  asEntityFactory,
  asEntityManager,
  providedByScope,
  scopeOf,
} from '@mikro-inject/awilix';
import { publishing } from '@mikro-inject/events';
import { entityFactoryOf } from '@mikro-inject/orm';
import { ProxyManager } from '@mikro-inject/proxy';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { type AwilixContainer, asClass, asFunction, asValue, createContainer } from 'awilix';
import type { FastifyBaseLogger } from 'fastify';
import { Disk } from 'flydrive';
import type { Config } from './config.ts';
import type { Database } from './database/database.ts';
import { openDatabase, outbox } from './database/open-database.ts';
import { Claim, type ClaimServices } from './model/claim.ts';
import { ClaimDraft } from './model/claim-draft.ts';
import { ClaimEvent } from './model/claim-event.ts';
import { BankTransfer, type PayoutServices, Voucher } from './model/payout.ts';
import { type Hasher, User } from './model/user.ts';
import { Argon2Hasher } from './services/argon2-hasher.ts';
import { bankGateway, voucherGateway } from './services/gateways.ts';
import { homeAmounts } from './services/home-amounts.ts';
import { adoptUnsentPayouts, deliveryOptions, payoutEvents } from './services/payout-delivery.ts';
import { httpRates, type Rates, sampleRates } from './services/rates.ts';
import { receiptFiles } from './services/receipt-files.ts';
import { WholeFileDriver } from './services/whole-file-driver.ts';

/** All that can be injected. The model declares what it needs, and never imports this. */
export interface Cradle extends ClaimServices, PayoutServices {
  config: Config;
  log: FastifyBaseLogger;
  disk: Disk;
  hasher: Hasher;
  rates: Rates;
  orm: Database;
  em: Database['em'];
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
    disk: asValue(new Disk(new WholeFileDriver(join(config.dataDir, 'files')))),
    hasher: asClass(Argon2Hasher).singleton(),
    rates: asValue(config.ratesUrl ? httpRates(config.ratesUrl, log) : sampleRates),
    events: asFunction(payoutEvents).singleton(),
    bankGateway: asFunction(bankGateway).singleton(),
    voucherGateway: asFunction(voucherGateway).singleton(),

    // One of each of these per request.
    currentUser: providedByScope(),
    em: asEntityManager(() => container.cradle.orm),
    entities: asFunction(({ em }: Cradle) => entityFactoryOf(em)).scoped(),
    draftOf: asFunction(({ entities }: Cradle) => {
      const drafts = new ProxyManager(entities).register(Claim, ClaimDraft, {
        mode: 'copy',
        syncProperties: ['description', 'spentOn', 'amount', 'currency'],
      });
      return (claim: Claim) => drafts.transform<Claim>(claim);
    }).scoped(),
  });
  container.register({
    userFactory: asEntityFactory(User),
    claimFactory: asEntityFactory(Claim).takes('id', 'typed', 'upload'),
    claimDraftFactory: asEntityFactory(ClaimDraft),
    bankTransferFactory: asEntityFactory(BankTransfer).takes('claim'),
    voucherFactory: asEntityFactory(Voucher).takes('claim'),
  });

  const { events } = container.cradle;
  const orm = await openDatabase(config, new AwilixEntityFactory(container), [
    reconstitution([container.build(receiptFiles), container.build(homeAmounts)]),
    publishing(events, { outbox, ...deliveryOptions(log) }),
    auditing({
      entities: [Claim, ClaimEvent],
      clock: (em) => scopeOf<Cradle>(em).cradle.clock,
      actor: (em) => scopeOf<Cradle>(em).cradle.currentUser,
    }),
  ]);
  container.register({ orm: asValue(orm) });
  await adoptUnsentPayouts(orm, events);
  return container;
}
