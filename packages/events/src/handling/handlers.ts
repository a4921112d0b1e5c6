import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { assertName } from '../raising/assert-name.ts';
import type { EventHandler } from './event-handler.ts';

const none: ReadonlyMap<string, EventHandler> = new Map();

/** The handlers of this process, by type and then by name, in the order of registration. */
export class Handlers {
  readonly byType = new Map<string, Map<string, EventHandler>>();

  of(type: string): ReadonlyMap<string, EventHandler> {
    return this.byType.get(type) ?? none;
  }

  /** Returns the function that removes it again. */
  add(type: string, name: string, handler: EventHandler): () => void {
    assertName(type, "An event's type", 'INVALID_HANDLER');
    if (type === '*') {
      throw new MikroInjectError(
        'INVALID_HANDLER',
        `on() knows no wildcards, so a handler of '${type}' would never run. Register it once for each type.`,
      );
    }
    assertName(name, `The name of a handler of '${type}'`, 'INVALID_HANDLER');
    if (typeof handler !== 'function') {
      throw new MikroInjectError(
        'INVALID_HANDLER',
        `The handler '${name}' of '${type}' must be a function, but is ${describeValue(handler)}.`,
      );
    }
    if (this.of(type).has(name)) {
      throw new MikroInjectError(
        'DUPLICATE_HANDLER',
        `'${type}' already has a handler named '${name}'. Register it once, or give this one another name.`,
      );
    }
    this.byType.set(type, new Map(this.of(type)).set(name, handler));
    let isRemoved = false;
    return () => {
      if (!isRemoved) this.#remove(type, name);
      isRemoved = true;
    };
  }

  #remove(type: string, name: string): void {
    const rest = new Map(this.of(type));
    rest.delete(name);
    if (rest.size > 0) this.byType.set(type, rest);
    else this.byType.delete(type);
  }
}
