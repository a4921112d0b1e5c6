import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

const { CHROMIUM, PATH = '' } = process.env;
const executablePath =
  CHROMIUM ||
  PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);
const offline = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

// Not through the console, whose output Vitest drops for a file in which every test is skipped.
if (!executablePath)
  process.stdout.write('Skipped the browser tests: install Chromium, or set CHROMIUM to its path.\n');

export const hasBrowser = Boolean(executablePath);

/** It closes with the test. */
export async function openBrowser(): Promise<Browser> {
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', ...offline] });
  onTestFinished(() => browser.close());
  return browser;
}
