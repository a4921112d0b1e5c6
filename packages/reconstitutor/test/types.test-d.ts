import {
  type Change,
  defineMarker,
  type HookContext,
  type Lazy,
  lazy,
  type Reconstitutor,
  reconstitution,
} from '@mikro-inject/reconstitutor';
import { EntitySchema, type Options } from '@mikro-orm/core';
import { expectTypeOf } from 'vitest';

class Expense {
  file = '';
  id: number;
  constructor(id: number) {
    this.id = id;
  }
}
class User {
  name = '';
}

const HasFile = defineMarker<{ file: string }>();
expectTypeOf(HasFile(Expense)).toEqualTypeOf<typeof Expense>();
// @ts-expect-error A User has no file.
HasFile(User);

const byClass: Reconstitutor<Expense> = { appliesTo: Expense, onLoad: (expense) => expense.file };
const byMarker: Reconstitutor<{ file: string }> = { appliesTo: [HasFile, Expense], onSave() {} };
const bySchema: Reconstitutor<User> = { appliesTo: new EntitySchema<User>({ class: User }), onSave() {} };
const byPredicate: Reconstitutor = { appliesTo: (entityClass) => entityClass.name === 'User', onSave() {} };
// @ts-expect-error The hooks would be given a User.
export const mismatch: Reconstitutor<Expense> = { appliesTo: User, onSave() {} };

export const extensions: Options['extensions'] = [reconstitution([byClass, byMarker, bySchema, byPredicate])];

const list = [byClass, bySchema];
reconstitution(list);

reconstitution([
  byMarker,
  { appliesTo: Expense, onLoad: (expense) => expectTypeOf(expense).toEqualTypeOf<Expense>() },
  { appliesTo: User, onLoadMany: (users) => expectTypeOf(users).toEqualTypeOf<User[]>() },
]);

expectTypeOf(lazy(async () => 1)).toEqualTypeOf<Lazy<number>>();

export const tracked: Reconstitutor<Expense> = {
  appliesTo: Expense,
  tracks: ['file'],
  onSave(_, { changes, isNew }) {
    expectTypeOf(changes.file).toEqualTypeOf<Change<string> | undefined>();
    expectTypeOf(isNew).toEqualTypeOf<boolean>();
  },
};
// @ts-expect-error An Expense has no such property.
export const misspelt: Reconstitutor<Expense> = { appliesTo: Expense, tracks: ['flie'], onSave() {} };
export const byName: Reconstitutor = {
  appliesTo: () => true,
  tracks: ['any'],
  onSave: (_, { changes }) => changes.any?.to,
};
export const mixed: Reconstitutor[] = [tracked, bySchema];
export const wider: Reconstitutor<{ id: number }> = tracked;
export const olderHook: Reconstitutor<Expense> = {
  appliesTo: Expense,
  onSave: (_, { em }: HookContext) => em,
};
reconstitution([
  tracked,
  { appliesTo: User, tracks: ['name'], onSave: (user, { changes }) => changes.name?.to === user.name },
]);

class Sealed {
  code = '';
  private constructor() {}
}
reconstitution([{ appliesTo: Sealed, onLoad: (sealed) => expectTypeOf(sealed).toEqualTypeOf<Sealed>() }]);
defineMarker<{ code: string }>()(Sealed);
