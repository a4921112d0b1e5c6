import { AsyncLocalStorage } from 'node:async_hooks';

interface Cell {
  readonly slot: object;
  readonly outer: Cell | undefined;
  value: unknown;
}

// One for all slots: on Node 20 each AsyncLocalStorage slows every promise in the process for good.
const cells = new AsyncLocalStorage<Cell>();

/**
 * A value that the code under one call can see, until that call ends. A timer or a pooled socket made
 * meanwhile inherits the async context, and must neither see the value later nor keep it alive.
 */
export class AsyncSlot<T> {
  #filled = 0;

  get(): T | undefined {
    if (this.#filled === 0) return undefined;
    let cell = cells.getStore();
    while (cell && cell.slot !== this) cell = cell.outer;
    return cell?.value as T | undefined;
  }

  async with<R>(value: T, run: () => Promise<R>): Promise<R> {
    const cell: Cell = { slot: this, outer: openCell(), value };
    this.#filled++;
    try {
      return await cells.run(cell, run);
    } finally {
      cell.value = undefined;
      this.#filled--;
    }
  }

  without<R>(run: () => R): R {
    if (this.get() === undefined) return run();
    return cells.run({ slot: this, outer: cells.getStore(), value: undefined }, run);
  }
}

// A job that keeps scheduling itself from a hook would otherwise grow the chain for ever.
function openCell(): Cell | undefined {
  const innermost = cells.getStore();
  for (let cell = innermost; cell; cell = cell.outer) if (cell.value !== undefined) return innermost;
  return undefined;
}
