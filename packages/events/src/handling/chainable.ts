/** A function that calls `action`, and whose properties are those of `subject`, so that calls on that can be chained. */
export function chainable<Subject extends object>(
  subject: Subject,
  action: () => void,
): Subject & (() => void) {
  return new Proxy(action, {
    get(_action, key) {
      if (!(key in subject)) return Reflect.get(action, key);
      const value: unknown = Reflect.get(subject, key);
      // A method needs the subject itself, which has the #private members.
      return typeof value === 'function' && key !== 'constructor' ? value.bind(subject) : value;
    },
    set: (_action, key, value) => Reflect.set(subject, key, value),
    has: (_action, key) => key in subject || key in action,
    defineProperty: (_action, key, descriptor) => Reflect.defineProperty(subject, key, descriptor),
    getPrototypeOf: () => Reflect.getPrototypeOf(subject),
  }) as Subject & (() => void);
}
