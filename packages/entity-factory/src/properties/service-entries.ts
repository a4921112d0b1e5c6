import { describeValue } from '../describe-value.ts';
import { MikroInjectError } from '../mikro-inject-error.ts';

/** The entries of an argument that names a class's services. `where` is the call, and `example` a valid argument. */
export function serviceEntries(services: unknown, where: string, example: string): [string, unknown][] {
  const prototype =
    typeof services === 'object' && services !== null ? Object.getPrototypeOf(services) : undefined;
  // Of any realm. An instance is most likely the service itself, given without its property's name.
  const isPlain = prototype === null || (prototype && Object.getPrototypeOf(prototype) === null);
  if (!isPlain) throw invalidServices(where, `its services are ${describeValue(services)}`, example);
  if (Object.getOwnPropertySymbols(services).length > 0)
    throw invalidServices(where, 'a property is named by a symbol', example);
  return Object.entries(services as object);
}

export function invalidServices(where: string, problem: string, example: string): MikroInjectError {
  return new MikroInjectError(
    'INVALID_SERVICES',
    `${where} was refused: ${problem}. Write them as ${example}.`,
  );
}
