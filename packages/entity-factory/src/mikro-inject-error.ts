/** The base of every error of every package. Match on `code`, which is stable; messages are not. */
export class MikroInjectError extends Error {
  override name = 'MikroInjectError';
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
