import type { ClassOptions, EntityClass } from '@mikro-inject/entity-factory';
import type { Application } from './application.ts';

/** What one `NestEntityFactory` and its copies share. */
export interface Catalog {
  readonly classes: Map<EntityClass, ClassOptions>;
  /** The applications that import it and have not closed, newest first. Each change makes a new list. */
  running: readonly Application[];
}
