import { execFileSync } from 'node:child_process';

/** Runs a module in a new process with this one's Node options, and parses the JSON that it prints. */
export function inOwnProcess<T>(file: string, argument: string): T {
  const output = execFileSync(process.execPath, [...process.execArgv, file, argument], { encoding: 'utf8' });
  return JSON.parse(output);
}
