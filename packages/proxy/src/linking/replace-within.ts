/**
 * Replaces the objects that lie, however deep, in containers. Only the containers around a replaced object are
 * copied, so a value with nothing to replace stays the same value. Each is looked at once, in a cycle too.
 */
export function replaceWithin(
  root: unknown,
  isContainer: (value: object) => boolean,
  replace: (value: object) => unknown,
): unknown {
  if (typeof root !== 'object' || root === null) return root;
  if (!isContainer(root)) return replace(root);
  const holders = new Map<object, [holder: object, key: string | number][]>([[root, []]]);
  const copies = new Map<object, object>();
  const put = (container: object, key: string | number, value: unknown) => {
    const copy = copies.get(container) ?? (Array.isArray(container) ? container.slice() : { ...container });
    copies.set(container, copy);
    Reflect.set(copy, key, value);
  };

  for (const container of holders.keys()) {
    for (const [key, item] of Array.isArray(container) ? container.entries() : Object.entries(container)) {
      if (typeof item !== 'object' || item === null) continue;
      if (isContainer(item)) {
        if (!holders.has(item)) holders.set(item, []);
        holders.get(item)?.push([container, key]);
      } else {
        const replacement = replace(item);
        if (replacement !== item) put(container, key, replacement);
      }
    }
  }
  for (const [container, copy] of copies) {
    for (const [holder, key] of holders.get(container) ?? []) put(holder, key, copy);
  }
  return copies.get(root) ?? root;
}
