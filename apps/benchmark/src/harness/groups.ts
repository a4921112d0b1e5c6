import { readdirSync } from 'node:fs';
import type { Comparison, Group, Major } from './comparison.ts';

const folder = new URL('../groups/', import.meta.url);

export interface Listed {
  readonly file: string;
  readonly comparison: Comparison;
}

export async function comparisonsIn(file: string, scale: number): Promise<Comparison[]> {
  const { comparisons }: { comparisons: Group } = await import(new URL(file, folder).href);
  return comparisons(scale);
}

/** The comparisons of every file in `groups/`, in the order of the files' names. */
export async function allComparisons(scale: number): Promise<Listed[]> {
  const listed: Listed[] = [];
  for (const file of readdirSync(folder).sort()) {
    for (const comparison of await comparisonsIn(file, scale)) listed.push({ file, comparison });
  }
  return listed;
}

export function runsOn(major: Major, { majors = [7], needsPostgres }: Comparison): boolean {
  return majors.includes(major) && (!needsPostgres || !!process.env.POSTGRES_URL);
}
