import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { Site } from './site.ts';
import { iban, password } from './visitor.ts';

const { CHROMIUM, PATH = '', SCREENSHOTS } = process.env;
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
  process.stdout.write('Skipped the browser journey: install Chromium, or set CHROMIUM to its path.\n');

test.skipIf(!executablePath)(
  'a claim goes from a phone to the approver, through an edit, to the bank',
  async () => {
    await using site = await Site.create();
    const { origin } = await site.spawn();
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', ...offline] });
    onTestFinished(() => browser.close());
    const faults: string[] = [];

    async function signUp(name: string, email: string, width: number, height: number): Promise<Page> {
      const page = await browser.newPage({ viewport: { width, height } });
      page.on('pageerror', (error) => faults.push(error.message));
      page.on(
        'console',
        (line) => line.text().includes('Content Security Policy') && faults.push(line.text()),
      );
      page.on('dialog', (dialog) => dialog.accept());
      await page.goto(origin);
      await see(page, 'New here?', `sign-in-${width}`);
      await click(page, 'Create an account');
      await fill(page, { Name: name, Email: email, Password: password });
      await click(page, 'Create account');
      await see(page, 'No claims here yet', `empty-${width}`);
      return page;
    }

    async function submit(page: Page, description: string, amount: string, currency: string): Promise<void> {
      await click(page, 'Claims');
      await click(page, 'New claim');
      await fill(page, { 'What was it for?': description, Amount: amount });
      await page.getByLabel('Currency').selectOption(currency);
      await attach(page, 'receipt.png', photo);
      await click(page, 'Submit claim');
    }

    const photo = await drawReceipt(await browser.newPage());
    const ada = await signUp('Ada Lindqvist', 'ada@example.com', 1200, 800);
    const bob = await signUp('Bob Okafor', 'bob@example.com', 360, 740);

    await click(bob, 'Account');
    await bob.getByLabel('Pay me by').selectOption('Bank transfer');
    await fill(bob, { IBAN: iban });
    await click(bob, 'Save');
    await see(bob, 'Saved.', 'account');

    await submit(bob, 'Hotel in Oslo', '1,234', 'NOK');
    await see(bob, 'could mean two things', 'form');
    await fill(bob, { Amount: ' 1 234,50 ' });
    await attach(bob, 'huge.png', Buffer.concat([photo, Buffer.alloc(14_000_000)]));
    const problemOf = (input: { validationMessage: string }) => input.validationMessage;
    expect(await bob.getByLabel('Receipt').evaluate(problemOf)).toContain('over 10 MB');
    // Past the script's check, as for a user without scripts.
    await bob.evaluate('document.querySelector("main form").submit()');
    await see(bob, 'over 10 MB');
    await attach(bob, 'hotel.png', photo);
    await click(bob, 'Submit claim');
    await see(bob, '≈ 107.35 EUR');
    expect(await bob.getByAltText('The receipt').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    const claim = bob.url();

    await ada.goto(claim);
    await click(ada, 'Approve');
    await bob.reload();
    await click(bob, 'Edit');
    await fill(bob, { 'What was it for?': 'Hotel in Oslo, with breakfast', Amount: '1,419.50' });
    await click(bob, 'Save changes');
    await see(bob, '1,234.50 NOK → 1,419.50 NOK', 'edit-360');
    await ada.reload();
    await see(ada, 'Bob Okafor proposed an edit', 'edit-1200');
    await click(ada, 'Approve edit');
    await ada.getByRole('button', { name: 'Pay by bank transfer' }).dblclick();
    await see(ada, 'account ending in 7947');
    expect(site.files('payouts')).toHaveLength(1);

    await submit(bob, 'Train to the airport', '24,90', 'EUR');
    await click(bob, 'Claims');
    await see(bob, 'Train to the airport', 'list-360');
    await click(ada, 'Claims');
    await see(ada, 'Changed by Ada Lindqvist', 'list-1200');
    await bob.getByText('Train to the airport').click();
    await click(bob, 'Delete');
    expect(site.files('receipts')).toHaveLength(1);

    await click(bob, 'Sign out');
    await fill(bob, { Email: ' BOB@example.com ', Password: password });
    await click(bob, 'Sign in');
    await see(bob, 'Hotel in Oslo, with breakfast');
    expect(faults).toEqual([]);
  },
);

async function click(page: Page, name: string): Promise<void> {
  const target = page
    .getByRole('button', { name, exact: true })
    .or(page.getByRole('link', { name, exact: true }));
  await Promise.all([page.waitForEvent('load'), target.click()]);
}

async function fill(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value);
}

function attach(page: Page, name: string, buffer: Buffer): Promise<void> {
  return page.getByLabel('Receipt').setInputFiles({ name, mimeType: 'image/png', buffer });
}

/** Waits for the text, and checks that the page fits the screen. */
async function see(page: Page, text: string, screenshot?: string): Promise<void> {
  await page.getByText(text).waitFor();
  await page.waitForLoadState();
  expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
  if (SCREENSHOTS && screenshot)
    await page.screenshot({ path: join(SCREENSHOTS, `${screenshot}.png`), fullPage: true });
}

async function drawReceipt(page: Page): Promise<Buffer> {
  await page.setContent(`<pre style="width: max-content; padding: 24px; background: #f6f1e4; font-size: 15px">
      SAMPLE HOTEL
          Oslo

Room, 1 night    1 102,23
VAT 12%            132,27
-------------------------
TOTAL NOK        1 234,50

Paid by card

       Thank you!</pre>`);
  return page.locator('pre').screenshot();
}
