declare const absent: unique symbol;
type Absent = typeof absent;

// `keyof` leaves out private and protected members. Beside an index signature they can still be looked up.
type Member<T, Name extends string> = (T & Record<string, Absent>)[Name];

type IsAbsent<Type> = 0 extends 1 & Type ? false : [Type] extends [Absent] ? true : false;

/** Those of `Name` that `T` does not declare, not even as private. A name that is only `string` cannot be judged. */
type Undeclared<T, Name extends string> = string extends Name
  ? never
  : { [Each in Name]: IsAbsent<Member<T, Each>> extends true ? Each : never }[Name];

/** Anything if `T` declares each name. Otherwise, a type that says what is wrong. */
export type Declares<T, Name extends string> = [Undeclared<T, Name>] extends [never]
  ? unknown
  : { notAProperty: Undeclared<T, Name> };

/** The declared type of a property, whatever its visibility. */
export type ServiceOf<T, Name extends string> =
  IsAbsent<Member<T, Name>> extends true ? unknown : Member<T, Name>;
