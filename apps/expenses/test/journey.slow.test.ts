import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test, vi } from 'vitest';
import { hasBrowser, openBrowser } from './browser.ts';
import { Site } from './site.ts';
import { iban, password, Visitor } from './visitor.ts';

// A browser is slow on a busy machine.
vi.setConfig({ testTimeout: 180_000 });

const { SCREENSHOTS } = process.env;

test.skipIf(!hasBrowser)(
  'a claim goes from a phone to the approver, through an edit, to the bank',
  async () => {
    await using site = await Site.create();
    const { origin } = await site.spawn();
    const browser = await openBrowser();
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
    await attach(bob, 'Reçu "hôtel".png', photo);
    await fill(bob, { Amount: '€1 234,50' });
    await click(bob, 'Submit claim');
    await see(bob, 'the chosen currency is NOK', 'form-kept');
    await fill(bob, { Amount: 'kr 1 234,50' });
    await click(bob, 'Submit claim');
    await see(bob, 'Reçu "hôtel".png');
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

test.skipIf(!hasBrowser)('a double click on Approve does not pay, and Pay asks first', async () => {
  await using site = await Site.create();
  const { origin, transport } = await site.spawn();
  const ada = await Visitor.signUp(transport, 'ada');
  const claim = await ada.submit();
  const page = await (await openBrowser()).newPage();
  const [name = '', value = ''] = ada.cookie.split('=');
  await page.context().addCookies([{ name, value, url: origin }]);
  const questions: string[] = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.message());
    return dialog.dismiss();
  });
  await page.goto(origin + claim);
  await page.getByRole('button', { name: 'Approve' }).hover();

  // The page's clock is stopped and set, so that a busy machine cannot stretch the half second between the clicks.
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Animation.enable');
  await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 });
  const pressAfter = async (milliseconds: number) => {
    await page.evaluate(`for (const each of document.getAnimations()) each.currentTime = ${milliseconds}`);
    await page.mouse.down();
    await page.mouse.up();
  };
  await Promise.all([page.waitForEvent('load'), pressAfter(0)]);
  // Where Pay is depends on the rows above it, so the second click is aimed at it.
  const { x = 0, y = 0 } = (await page.getByRole('button', { name: 'Pay by' }).boundingBox()) ?? {};
  await page.mouse.move(x + 10, y + 10);
  for (const milliseconds of [0, 200, 500]) await pressAfter(milliseconds);
  expect(questions).toEqual([]);

  await pressAfter(1000);
  await expect
    .poll(() => questions, { timeout: 30_000 })
    .toEqual(['Pay ada 12.50 EUR by voucher? This cannot be undone.']);
  expect((await ada.get(claim)).text).toContain('Lunch Approved');
});

test.skipIf(!hasBrowser)('on a narrow phone a long amount leaves the description its width', async () => {
  await using site = await Site.create();
  const { origin, transport } = await site.spawn();
  const ada = await Visitor.signUp(transport, 'ada');
  const description = 'Conference tickets for the whole team';
  await ada.submit({ description, amount: '9876543.21', currency: 'NOK' });
  await ada.submit();
  const page = await (await openBrowser()).newPage({ viewport: { width: 320, height: 640 } });
  const [name = '', value = ''] = ada.cookie.split('=');
  await page.context().addCookies([{ name, value, url: origin }]);
  await page.goto(`${origin}/claims`);
  await see(page, description, 'list-320');
  expect((await page.getByText(description).boundingBox())?.width).toBeGreaterThan(200);
  expect((await page.getByText('9,876,543.21 NOK').boundingBox())?.height).toBeLessThan(30);
});

async function click(page: Page, name: string): Promise<void> {
  const target = page
    .getByRole('button', { name, exact: true })
    .or(page.getByRole('link', { name, exact: true }));
  // Buttons ignore the pointer for a moment, which has a test of its own.
  await page.evaluate('for (const each of document.getAnimations()) each.finish()');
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
    await page.screenshot({
      path: join(SCREENSHOTS, `${screenshot}.png`),
      fullPage: true,
      animations: 'disabled',
    });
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
