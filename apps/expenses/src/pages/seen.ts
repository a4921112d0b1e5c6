import type { Claim } from '../model/claim.ts';
import type { Typed } from '../model/input.ts';
import { toDecimal } from '../model/money.ts';
import { hidden } from './fields.ts';
import type { Html } from './html.ts';

// A form that changes a claim says in hidden fields what its page showed.

/** `version` also moves when the owner changes how they are paid. `changes` counts only those of the claim. */
export function seenFields(claim: Claim): Html[] {
  return [hidden('version', claim.version), hidden('changes', claim.history.length)];
}

export function sawClaim(typed: Typed, claim: Claim): boolean {
  return sawClaimAndAccount(typed, claim) || typed.changes === String(claim.history.length);
}

export function sawClaimAndAccount(typed: Typed, claim: Claim): boolean {
  return typed.version === String(claim.version);
}

/** What an edit form starts with. */
export function savedFields(claim: Claim): Typed {
  const { description, spentOn, currency, amount } = claim.proposed();
  return { description, spentOn, currency, amount: toDecimal({ amount, currency }) };
}

export function startedWithFields(claim: Claim): Html[] {
  return Object.entries(savedFields(claim)).map(([name, value]) => hidden(`was_${name}`, value));
}

/** An amount means nothing without its currency, so those two change together. */
const parts = [['description'], ['spentOn'], ['amount', 'currency']];

/** What this editor changed stays. The rest becomes what is saved now, so that saving undoes nobody's change. */
export function overSaved(typed: Typed, claim: Claim): Typed {
  const saved = savedFields(claim);
  const untouched = parts.filter((names) => names.every((name) => typed[name] === typed[`was_${name}`]));
  return { ...typed, ...Object.fromEntries(untouched.flat().map((name) => [name, saved[name]])) };
}
