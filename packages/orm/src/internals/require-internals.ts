import { MikroInjectError } from '@mikro-inject/entity-factory';
import { Utils } from '@mikro-orm/core';

export const supportedRange = '^6.4.16 || ^7.0.13';

export const ormMajor: number = Number.parseInt(Utils.getORMVersion(), 10);

/** Takes the name of each internal member that is needed, with whether this MikroORM has it. */
export function requireInternals(present: Readonly<Record<string, boolean>>): void {
  const missing = Object.keys(present).filter((name) => !present[name]);
  if (missing.length === 0) return;
  throw new MikroInjectError(
    'UNSUPPORTED_MIKRO_ORM',
    `MikroORM ${Utils.getORMVersion()} lacks ${missing.join(', ')}, which mikro-inject relies on. ` +
      `Install a MikroORM in the range ${supportedRange}, or a newer mikro-inject.`,
  );
}
