import type { ServedRequest } from './served-request.ts';

// What we use of graphql-js, which an application without GraphQL does not have.

interface Field {
  resolve?: (source: unknown, args: unknown, context: object, info: unknown) => unknown;
}

interface ResolveInfo {
  readonly schema?: { getTypeMap(): Record<string, { getFields?(): Record<string, Field> }> };
}

const adapted = /* @__PURE__ */ new WeakSet<object>();

/**
 * Makes each field's resolver run for the operation whose context it is given. Fields have no guard, and GraphQL
 * calls them in its own async context, not in the one that a guard has entered.
 */
export function resolveFieldsWithin(
  info: ResolveInfo | undefined,
  operations: WeakMap<object, ServedRequest>,
): void {
  const schema = info?.schema;
  if (!schema || adapted.has(schema)) return;
  adapted.add(schema);
  for (const [name, type] of Object.entries(schema.getTypeMap())) {
    // The types of introspection are shared by all schemas.
    if (name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields?.() ?? {})) {
      const { resolve } = field;
      if (!resolve) continue;
      field.resolve = (source, args, context, fieldInfo) => {
        const served = operations.get(context);
        const call = (): unknown => resolve(source, args, context, fieldInfo);
        return served ? served.run(call) : call();
      };
    }
  }
}
