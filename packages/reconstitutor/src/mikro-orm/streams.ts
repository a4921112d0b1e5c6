import { MikroInjectError } from '@mikro-inject/entity-factory';
import { emitWarning } from '@mikro-inject/entity-factory/internals';
import { AsyncSlot, familyOf, subclassInPlace } from '@mikro-inject/orm/internals';
import type { Configuration } from '@mikro-orm/core';

type Statement = [query: unknown, parameters?: unknown];

interface SqlConnection {
  stream(...args: [...Statement, transaction?: object, ...rest: unknown[]]): AsyncGenerator;
  execute(
    ...args: [...Statement, method?: string, transaction?: object, ...rest: unknown[]]
  ): Promise<unknown>;
  begin(options?: { readonly ctx?: object }): Promise<unknown>;
}

/** One call of `stream` by the user. A load hook may start another. */
interface Stream {
  readonly outer: Stream | undefined;
  cursor?: Cursor;
}

/**
 * A stream keeps its connection until its last row, and a row is not handed over until its load hooks have run.
 * So when a hook needs that connection, the rest of the rows are read into memory.
 */
export class Streams {
  readonly #current = new AsyncSlot<Stream>();
  readonly #hasOneConnection: boolean;
  #hasWarned = false;

  constructor(config: Configuration) {
    const family = familyOf(config.getPlatform());
    const connection = config.getDriver().getConnection('write');
    this.#hasOneConnection = family === 'sqlite' || config.get('pool')?.max === 1;
    if (family !== 'mongodb' && 'stream' in connection) this.#observe(connection);
  }

  /** Returns a function that runs one step of a new stream. */
  open(): <T>(step: () => Promise<T>) => Promise<T> {
    const stream: Stream = { outer: this.#current.get() };
    return (step) => this.#current.with(stream, step);
  }

  /** The calling code is about to send a statement, in this transaction or in none. Returns a promise if it is held up. */
  makeWayFor(transaction: object | undefined): Promise<unknown> | undefined {
    let reading: Promise<unknown> | undefined;
    for (let stream = this.#current.get(); stream; stream = stream.outer) {
      const { cursor } = stream;
      if (!cursor?.isWaiting || !(this.#hasOneConnection || (cursor.transaction && transaction))) continue;
      reading = Promise.all([reading, cursor.readToEnd()]);
      if (!this.#hasWarned) emitWarning(streamBuffered());
      this.#hasWarned = true;
    }
    return reading;
  }

  #observe(connection: object): void {
    const streams = this;
    subclassInPlace<SqlConnection>(
      (Base) =>
        class extends Base {
          override stream(...args: Parameters<SqlConnection['stream']>) {
            streams.makeWayFor(args[2]);
            const stream = streams.#current.get();
            if (!stream || stream.cursor) return super.stream(...args);
            stream.cursor = new Cursor(super.stream(...args), args[2]);
            return stream.cursor.rows();
          }
          override execute(...args: Parameters<SqlConnection['execute']>) {
            streams.makeWayFor(args[3]);
            return super.execute(...args);
          }
          // Kysely makes every statement wait for its connection, except the one that starts a savepoint.
          override begin(options?: { readonly ctx?: object }) {
            return streams.makeWayFor(options?.ctx)?.then(() => super.begin(options)) ?? super.begin(options);
          }
        },
    )(connection);
  }
}

/** The rows of one statement. */
class Cursor {
  readonly transaction: object | undefined;
  /** Whether it holds its connection until it is asked for the next row. */
  isWaiting = false;
  readonly #source: AsyncGenerator;
  #rest: Promise<unknown[]> | undefined;

  constructor(source: AsyncGenerator, transaction: object | undefined) {
    this.#source = source;
    this.transaction = transaction;
  }

  async *rows(): AsyncGenerator {
    try {
      while (!this.#rest) {
        const { done, value } = await this.#source.next();
        if (done) return;
        this.isWaiting = true;
        yield value;
        this.isWaiting = false;
      }
      yield* await this.#rest;
    } finally {
      this.isWaiting = false;
      await this.#source.return(undefined);
    }
  }

  readToEnd(): Promise<unknown> {
    const read = async () => {
      const rows: unknown[] = [];
      for await (const row of this.#source) rows.push(row);
      return rows;
    };
    this.isWaiting = false;
    this.#rest = read();
    // The stream fails with it, unless it is given up first.
    return this.#rest.catch(() => {});
  }
}

function streamBuffered(): MikroInjectError {
  return new MikroInjectError(
    'STREAM_BUFFERED',
    'A load hook or listener has sent a query on the connection that a stream was holding, so the rest of the ' +
      "stream's rows were read into memory. Defer the query with lazy(), or read the rows in pages with em.findByCursor().",
  );
}
