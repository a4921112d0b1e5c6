export type Major = 6 | 7;

/** What a file in `groups/` exports as `comparisons`. A test passes a `scale` of 0.01 to shrink every size. */
export type Group = (scale: number) => Comparison[];

/** A block of rows in the table, measured in a process of its own. */
export interface Comparison {
  readonly title: string;
  /** The first is the baseline. */
  readonly entrants: readonly Entrant[];
  readonly rounds: number;
  /** Rounds that do not count. The default is a quarter as many. */
  readonly warmUps?: number;
  /** The default is `cpuTime`. */
  readonly meter?: Meter;
  readonly withMemory?: boolean;
  /** The versions of MikroORM to run on. The default is 7 alone. */
  readonly majors?: readonly Major[];
  /** Without POSTGRES_URL, it is skipped. */
  readonly needsPostgres?: boolean;
  readonly isCharted?: boolean;
}

/** The highest ratios that meet the goal. */
export interface Goals {
  readonly time?: number;
  readonly memory?: number;
}

/** One row of the table. */
export interface Entrant extends Goals {
  readonly name: string;
  /** Where entrants work on inputs of different sizes: the size, so that the ratios are per item. */
  readonly items?: number;
  start(): Promise<Runner>;
}

export interface Runner {
  /** Does what is not to be measured, and returns what is. Memory is what the result of that keeps alive. */
  prepare(): Promise<() => Promise<unknown>>;
  /** Does the work once and says what it did, such as its SQL. Each entry must equal the baseline's. */
  evidence(): Promise<Record<string, unknown>>;
  close?(): Promise<void>;
}

/** One figure from one round. */
export type Meter = (runner: Runner, entrant: Entrant) => Promise<number>;
