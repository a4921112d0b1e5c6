/** An event that still waits with its entity. */
export interface RaisedEvent<Type extends string = string, Payload = unknown> {
  /** A UUID, the same for every handler and every attempt. */
  readonly id: string;
  readonly type: Type;
  /** A copy of what was raised. */
  readonly payload: Payload;
  readonly raisedAt: Date;
}

/** A committed event, as a handler gets it. */
export interface DomainEvent<Type extends string = string, Payload = unknown>
  extends RaisedEvent<Type, Payload> {
  /** The table of the entity that raised it. */
  readonly table: string;
  /** That entity's primary key. A composite key is a list of its parts. */
  readonly key: unknown;
  /** The schema that the entity or its entity manager was in, unless that is the ORM's default. */
  readonly schema: string | undefined;
}

/** An event between the flush and a handler, with its values as stored text. */
export interface EventRecord {
  readonly id: string;
  readonly type: string;
  readonly payload: string;
  readonly raisedAt: number;
  readonly table: string;
  readonly key: string;
  readonly schema: string | undefined;
}

export interface FlushedEvent extends EventRecord {
  /** The same text for all events of one row, and for no other. */
  readonly source: string;
}
