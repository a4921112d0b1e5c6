/** Emits a process warning that is the error itself, wherever Node takes one. */
export function emitWarning(error: Error & { readonly code?: string }): void {
  try {
    process.emitWarning(error);
  } catch {
    // Under Jest, our Error is not Node's.
    process.emitWarning(error.message, { type: error.name, ...(error.code && { code: error.code }) });
  }
}
