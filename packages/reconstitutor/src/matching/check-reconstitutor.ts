import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue, emitWarning } from '@mikro-inject/entity-factory/internals';
import { hookNames, type Reconstitutor } from '../reconstitutor.ts';
import { misspeltMembers } from './misspelt-hooks.ts';

/** Checks a reconstitutor's shape, and returns what messages should call it. */
export function checkReconstitutor(reconstitutor: Reconstitutor, index: number): string {
  if (typeof reconstitutor !== 'object' || reconstitutor === null) {
    throw new MikroInjectError(
      'INVALID_RECONSTITUTOR',
      `Reconstitutor #${index + 1} is ${describeValue(reconstitutor)}. ` +
        'Pass an object with appliesTo and at least one hook; for a class, an instance of it.',
    );
  }
  const className = reconstitutor.constructor === Object ? undefined : reconstitutor.constructor?.name;
  const name = `reconstitutor ${reconstitutor.name || className || `#${index + 1}`}`;
  for (const [found, meant] of misspeltMembers(reconstitutor)) {
    const message = `The ${name} has a member ${found}, which mikro-inject never uses. If you meant ${meant}, rename it.`;
    emitWarning(new MikroInjectError('MISSPELT_HOOK', message));
  }
  const given = hookNames.filter((hook) => reconstitutor[hook] !== undefined);
  if (given.length === 0) {
    throw new MikroInjectError(
      'RECONSTITUTOR_HAS_NO_HOOK',
      `The ${name} has no hook. Give it at least one of ${hookNames.join(', ')}.`,
    );
  }
  const broken = given.find((hook) => typeof reconstitutor[hook] !== 'function');
  if (broken) {
    throw new MikroInjectError(
      'INVALID_RECONSTITUTOR',
      `The ${broken} of ${name} is ${describeValue(reconstitutor[broken])}. Make it a function or leave it out.`,
    );
  }
  const { tracks } = reconstitutor;
  if (
    tracks !== undefined &&
    !(Array.isArray(tracks) && tracks.every((item) => item && typeof item === 'string'))
  ) {
    throw new MikroInjectError(
      'INVALID_RECONSTITUTOR',
      `The tracks of ${name} is not a list of property names. Write tracks: ['receipt'], or leave it out.`,
    );
  }
  return name;
}
