// Keys that one package puts on an object and another reads.

/** On a proxy: its entity, and whether it is a draft. */
export const proxyMark: unique symbol = Symbol.for('mikro-inject.proxy');

/** True of a failed event handler's transaction. That never counts as ended, so that late work fails in it. */
export const refusesWork: unique symbol = Symbol.for('mikro-inject.refusesWork');
