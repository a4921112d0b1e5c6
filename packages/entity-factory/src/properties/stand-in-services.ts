import type { StandIns } from '../stand-ins.ts';
import { substitute } from './service-property.ts';

/** Runs a constructor that is only looked at: while `look` runs, every service property gives a stand-in. */
export function withStandInServices<T>(standIns: StandIns, look: () => T): T {
  const remove = substitute({ covers: () => true, read: (_instance, name) => standIns.at(`this.${name}`) });
  try {
    return look();
  } finally {
    remove();
  }
}
