export const diskFullMessage = 'The server’s disk is full, so nothing was saved. Try again when it has room.';

/** Of the file system, a quota, a limit on a file's size, SQLite and PostgreSQL. */
const codes = ['ENOSPC', 'EDQUOT', 'EFBIG', 'SQLITE_FULL', '53100'];

export function isDiskFull(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return ('code' in error && codes.includes(String(error.code))) || isDiskFull(error.cause);
}
