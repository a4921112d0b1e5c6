/** A rule said no. Its message is written for the user. */
export class Refusal extends Error {}

/** Not by this user, or not in this state. */
export class NotAllowed extends Refusal {}

/** The user acted on a page that no longer shows the truth. */
export class Outdated extends Refusal {}

export class InvalidInput extends Refusal {
  /** A message for each field that is wrong. */
  readonly problems: Readonly<Record<string, string>>;

  constructor(problems: Record<string, string>) {
    super(Object.values(problems).join(' '));
    this.problems = problems;
  }
}
