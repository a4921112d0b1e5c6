/** The longest wait that a timer takes. */
export const longestWait: number = 2 ** 31 - 1;

/** Calls `expire` after `wait`, unless the returned function is called first. */
export function deadline(wait: number, expire: () => void): () => void {
  let last: NodeJS.Immediate | undefined;
  // After a pause of the whole process, timers fire before the answers that arrived meanwhile are read.
  const timer = setTimeout(
    () => {
      last = setImmediate(expire);
    },
    Math.min(wait, longestWait),
  );
  return () => {
    clearTimeout(timer);
    clearImmediate(last);
  };
}
