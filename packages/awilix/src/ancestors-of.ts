import type { AwilixContainer } from 'awilix';

let familyTree: symbol | undefined;

/** The scope and its parents up to the root. Awilix keeps that list under a symbol that it does not export. */
export function ancestorsOf(scope: AwilixContainer): readonly AwilixContainer[] {
  if (!familyTree || !(familyTree in scope)) {
    familyTree = Object.getOwnPropertySymbols(scope).find((symbol) => symbol.description === 'familyTree');
  }
  return familyTree ? Reflect.get(scope, familyTree) : [scope];
}
