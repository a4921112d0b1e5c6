/** A function that calls `action`, and whose properties are those of `subject`, so that calls on that can be chained. */
export function chainable<Subject extends object>(
  subject: Subject,
  action: () => void,
): Subject & (() => void) {
  const target = Object.setPrototypeOf(() => action(), Reflect.getPrototypeOf(subject));
  for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key);
  const chain = new Proxy(target, {
    get(_target, key) {
      const value: unknown = Reflect.get(key in subject ? subject : Function.prototype, key);
      return typeof value === 'function' && key in subject && key !== 'constructor'
        ? onSubject(value)
        : value;
    },
    set: (_target, key, value) => Reflect.set(subject, key, value),
    has: (_target, key) => key in subject,
    ownKeys: () => Reflect.ownKeys(subject),
    getOwnPropertyDescriptor: (_target, key) => Reflect.getOwnPropertyDescriptor(subject, key),
    defineProperty: (_target, key, descriptor) => Reflect.defineProperty(subject, key, descriptor),
    deleteProperty: (_target, key) => Reflect.deleteProperty(subject, key),
  });
  subjects.set(chain, subject);
  return chain;
}

const subjects = new WeakMap<object, object>();
const methods = new WeakMap<object, object>();

/** A method needs the subject itself, which has the #private members. Unlike `bind`, this keeps a spy a spy. */
function onSubject(method: object): object {
  const known =
    methods.get(method) ??
    new Proxy(method as () => unknown, {
      apply: (original, self, args) => Reflect.apply(original, subjects.get(self) ?? self, args),
    });
  methods.set(method, known).set(known, known);
  return known;
}
