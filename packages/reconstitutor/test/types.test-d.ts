import {
  defineMarker,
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
