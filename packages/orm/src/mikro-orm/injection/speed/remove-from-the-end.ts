import type { Fields } from '../../private-members.ts';
/**
 * Returns a function that deletes `names` from an instance of one class, from its last property backwards,
 * and puts back the others that were in the way. Node 20 undoes the addition of an object's last property,
 * while any other deletion turns the object into a hash table of several times the size.
 */
export function removerFromTheEnd(names: readonly string[]): (entity: Fields) => void {
  // Taken from the first instance. One with further properties loses the same names, but more slowly.
  let steps: { name: string; isKept: boolean }[] | undefined;

  return (entity) => {
    if (!steps) {
      const own = Object.getOwnPropertyNames(entity);
      const first = own.findIndex((name) => names.includes(name));
      const order = new Set([...(first < 0 ? [] : own.slice(first).reverse()), ...names]);
      steps = [...order].map((name) => ({ name, isKept: !names.includes(name) }));
    }
    let kept: [string, PropertyDescriptor][] | undefined;
    for (const { name, isKept } of steps) {
      if (!Object.hasOwn(entity, name)) continue;
      if (isKept) {
        const descriptor = Object.getOwnPropertyDescriptor(entity, name);
        if (!descriptor?.configurable) continue;
        kept ??= [];
        kept.push([name, descriptor]);
      }
      delete entity[name];
    }
    if (kept)
      for (const [name, descriptor] of kept.reverse()) Object.defineProperty(entity, name, descriptor);
  };
}
