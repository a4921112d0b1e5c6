import { type AwilixContainer, InjectionMode } from 'awilix';
import type { Recipe, Registration } from './recipe.ts';

const warnedOf = new WeakSet<Recipe>();

/** A generated factory fills a parameter after the cradle only with what the registration takes. */
export function warnOfUnusedInput(
  found: Recipe,
  registration: Registration,
  container: AwilixContainer,
): void {
  const { name, length } = found.entityClass;
  if (length < 2 || registration.classOptions?.takes || warnedOf.has(found)) return;
  // There, an input parameter is a missing dependency.
  if ((registration.injectionMode ?? container.options.injectionMode) === InjectionMode.CLASSIC) return;
  warnedOf.add(found);
  process.emitWarning(
    `${name}'s constructor has a parameter after its services, but its registration declares no takes, so that ` +
      `parameter gets nothing and MikroORM assigns the raw values. Write asEntityFactory(${name}).takes(…) with ` +
      'its keys, or give the parameter a default value if it is not for data.',
    { type: 'MikroInjectWarning', code: 'RAW_VALUE_ASSIGNED' },
  );
}
