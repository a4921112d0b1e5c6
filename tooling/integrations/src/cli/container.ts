import { asEntityFactory } from '@mikro-inject/awilix';
import { asFunction, createContainer } from 'awilix';
import { type Codes, Member } from './member.ts';

function countingCodes(): Codes {
  let count = 0;
  return { next: () => `invite-${++count}` };
}

export const container = createContainer({ strict: true }).register({
  codes: asFunction(countingCodes).singleton(),
  memberFactory: asEntityFactory(Member),
});
