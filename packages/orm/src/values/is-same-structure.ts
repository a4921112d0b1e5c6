/**
 * Compares arrays and records item by item, and leaves any other two objects to `isSameOther`, which may add
 * pairs of their parts to `pending`. It keeps that list itself, so that no depth overflows the stack.
 */
export function isSameStructure(
  left: unknown,
  right: unknown,
  isRecord: (value: object) => value is Record<string, unknown>,
  isSameOther: (a: object, b: object, pending: unknown[]) => boolean,
): boolean {
  const pending: unknown[] = [left, right];
  let seen: Map<object, Set<object>> | undefined;
  for (let steps = 0; pending.length > 0; ) {
    const b = pending.pop();
    const a = pending.pop();
    if (a === b || Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return false;
    // Only a long walk can be a cycle.
    if (++steps > 100) {
      seen ??= new Map();
      const partners = seen.get(a) ?? new Set();
      if (partners.has(b)) continue;
      seen.set(a, partners.add(b));
    }
    if (Array.isArray(a) || Array.isArray(b)) {
      if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
      for (let index = 0; index < a.length; index++) pending.push(a[index], b[index]);
    } else if (isRecord(a) && isRecord(b)) {
      const keys = Object.keys(a);
      if (keys.length !== Object.keys(b).length) return false;
      for (const key of keys) {
        if (!Object.hasOwn(b, key)) return false;
        pending.push(a[key], b[key]);
      }
    } else if (!isSameOther(a, b, pending)) return false;
  }
  return true;
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
