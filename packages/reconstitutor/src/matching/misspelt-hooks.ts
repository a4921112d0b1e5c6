import { hookNames } from '../reconstitutor.ts';

/** What other libraries, MikroORM among them, call the same moments. */
const synonyms: Readonly<Record<string, RegExp>> = {
  onLoad: /^(on|after|post)(load|find|fetch|init)(ed)?$/,
  onLoadMany: /^(on|after|post)load(many|all|batch)$/,
  onCreate: /^(on|before|pre)(create|insert)d?$/,
  beforeSave: /^(onbefore|before|pre)(save|update|flush|persist)$/,
  onSave: /^(on|onafter|after|post)(save|update|commit|flush|persist|create|insert)d?$/,
  beforeRemove: /^(onbefore|before|pre)(remove|delete|destroy)$/,
  onRemove: /^(on|onafter|after|post)(remove|delete|destroy)d?$/,
  onRollback: /^(on|after|post)rollback$/,
  onClear: /^(on|after|post)(clear|detach)$/,
  tracks: /^(track|tracked)$/,
};

const members: readonly string[] = [...hookNames, 'tracks'];

/** The members of a reconstitutor that look meant for us, each with the name that it should probably have. */
export function misspeltMembers(reconstitutor: object): [found: string, meant: string][] {
  const found: [string, string][] = [];
  for (const [name, { value }] of membersOf(reconstitutor)) {
    const meant = members.includes(name) ? undefined : meaningOf(name.toLowerCase());
    if (meant && (meant === 'tracks' ? Array.isArray(value) : typeof value === 'function'))
      found.push([name, meant]);
  }
  return found;
}

function membersOf(object: object | null): Map<string, PropertyDescriptor> {
  if (!object) return new Map();
  const own = Object.entries(Object.getOwnPropertyDescriptors(object));
  return new Map([...membersOf(Object.getPrototypeOf(object)), ...own]);
}

function meaningOf(name: string): string | undefined {
  // A leading underscore marks a helper.
  if (name.startsWith('_')) return undefined;
  const letters = name.replaceAll('_', '');
  return (
    members.find((member) => isOneSlipFrom(letters, member.toLowerCase())) ??
    Object.keys(synonyms).find((member) => synonyms[member]?.test(letters))
  );
}

/** Equal but for one letter that is added, left out, changed, or swapped with the next. */
function isOneSlipFrom(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsMatch = (skipA: number, skipB: number) => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2);
  return isSwapped || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}
