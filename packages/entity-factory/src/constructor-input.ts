// TypeScript checks the visibility of the first signature and infers from the last, so this also reads a
// private constructor.
type ParametersOf<C> = (new () => never) & C extends abstract new (...args: infer P) => unknown ? P : [];

type Last<P extends readonly unknown[]> =
  Required<P> extends readonly [...infer Rest, unknown] ? P[Rest['length']] : never;

/**
 * The data that a class's constructor takes: its last parameter, if that is an optional object. It must
 * be optional, because a stored row has no input.
 */
export type InputOf<C, Otherwise = never> = Fields<Last<ParametersOf<C>>, Otherwise>;

type Fields<Parameter, Otherwise> = undefined extends Parameter
  ? NonNullable<Parameter> extends infer Input extends object
    ? { [Key in keyof Input]: Input[Key] }
    : Otherwise
  : Otherwise;

type KeyOf<Input> = Input extends unknown ? keyof Input : never;

type RequiredKey<Input> = keyof {
  [Key in keyof Input as Record<never, never> extends Pick<Input, Key> ? never : Key]: unknown;
};

/** A list of keys of `Input` that has all the required ones. Otherwise, a type that says what is wrong. */
export type Takes<Input, Key extends string> = readonly Key[] &
  ([Key] extends [KeyOf<Input>] ? unknown : { notInTheInput: Exclude<Key, KeyOf<Input>> }) &
  ([Input] extends [never]
    ? unknown
    : [RequiredKey<Input>] extends [Key]
      ? unknown
      : { missing: Exclude<RequiredKey<Input>, Key> });
