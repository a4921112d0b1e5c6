import {
  type Change,
  defineMarker,
  type HookContext,
  type Lazy,
  lazy,
  type Reconstitutor,
  reconstitution,
  type SaveContext,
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

declare const context: HookContext;
declare const full: SaveContext<Expense>;
declare function store(expense: Expense, context: SaveContext<Expense>): void;

tracked.onSave?.(new Expense(1), { em: context.em });
tracked.beforeSave?.(new Expense(1), context);
tracked.onSave?.(new Expense(1), full);
tracked.onSave?.(new Expense(1), { em: context.em, changes: { file: { from: '', to: 'a' } }, isNew: false });
// @ts-expect-error It still needs an entity manager.
tracked.onSave?.(new Expense(1), {});
// @ts-expect-error And what else it is given must be right.
tracked.onSave?.(new Expense(1), { em: context.em, isNew: 'yes' });

export const passedOn: Reconstitutor<Expense> = {
  appliesTo: Expense,
  beforeSave: store,
  onSave(expense, given) {
    expectTypeOf(given.isNew).toEqualTypeOf<boolean>();
    store(expense, given);
    store(expense, { ...given, isNew: false });
    const { em, ...rest } = given;
    store(expense, { em, changes: rest.changes, isNew: rest.isNew });
    return tracked.onSave?.(expense, given);
  },
};
export class AsClass implements Reconstitutor<Expense> {
  readonly appliesTo = Expense;
  beforeSave(_: Expense, __: HookContext): void {}
  onSave(_: Expense, __: SaveContext<Expense>): void {}
}
expectTypeOf<Parameters<NonNullable<Reconstitutor<Expense>['onSave']>>[1]>().toEqualTypeOf<
  SaveContext<Expense>
>();
