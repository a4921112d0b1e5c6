import { MikroInjectError } from '@mikro-inject/entity-factory';
import { Utils } from '@mikro-orm/core';
import type { Internal } from './internal-members.ts';

export const supportedRange = '^6.4.16 || ^7.0.13';

export const ormMajor: number = Number.parseInt(Utils.getORMVersion(), 10);

/** Fails, naming them, if this MikroORM lacks members that start-up can look for and that its major version must have. */
export function requireInternals(internals: readonly Internal[]): void {
  const isMissing = ({ isPresent, releases }: Internal) =>
    isPresent === false && (!releases || releases === String(ormMajor));
  const missing = [...new Set(internals.filter(isMissing).map(({ name }) => name))];
  if (missing.length === 0) return;
  throw new MikroInjectError(
    'UNSUPPORTED_MIKRO_ORM',
    `MikroORM ${Utils.getORMVersion()} lacks ${missing.join(', ')}, which mikro-inject relies on. ` +
      `Install a MikroORM in the range ${supportedRange}, or a newer mikro-inject.`,
  );
}
