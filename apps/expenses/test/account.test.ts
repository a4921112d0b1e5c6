import { expect, test } from 'vitest';
import { readEmail } from '../src/model/email.ts';
import { readIban } from '../src/model/iban.ts';
import { Site } from './site.ts';
import { iban, password, Visitor } from './visitor.ts';

test.each([
  'IBAN: DE89 3704 0044 0532 0130 00',
  'ibanDE89370400440532013000',
  'IBAN No. de89-3704-0044-0532-0130-00.',
  'Konto (IBAN)\tDE 89 3704 0044 0532 0130 00, BIC: COBADEFFXXX',
  '\u202ADE89\u00A03704\u200B0044\u00AD0532\u202F0130 00\u202C\r\n',
  '“DE89.3704.0044.0532.0130.00”',
  'ＤＥ８９370400440532013000',
])('%j is an IBAN', (typed) => {
  expect(readIban(typed)).toBe('DE89370400440532013000');
});

test.each([
  ['DE5137040044053201300', 'has 22 characters, and this has 21'],
  ['DE89370400440532013000 NO9386011117947', 'has 22 characters, and this has 37'],
  ['DE89370400440532013001', 'typing mistake'],
  ['DE8937040044053201300⁰', 'typing mistake'],
  ['8601 11 17947', 'code of a country'],
  ['US64SVBKUS6S3300958879', 'code of a country'],
  ['IBAN:', 'Enter the IBAN'],
])('the IBAN %j is refused: %s', (typed, cause) => {
  expect(() => readIban(typed)).toThrow(cause);
});

test.each([
  'eve\u200B@example.com',
  '\uFEFF\u200Eeve@exam\u00ADple.com\u00A0',
  'Eve Adams <Eve@Example.com>',
  'mailto:eve@example.com',
  'eve＠example.com',
])('%j is an address', (typed) => {
  expect(readEmail(typed)).toBe('eve@example.com');
});

test.each([
  ['eve@example,com', 'cannot have “,”'],
  ['eve@example.com; bob@example.com', 'cannot have “;”'],
  ['eve@example.com, Bob <bob@example.com>', 'cannot have “,”'],
  ['Eve <eve@example.com>, Bob <bob@example.com>', 'cannot have a space'],
  ['eve adams@example.com', 'cannot have a space'],
  ['eve@example', 'Enter an email address'],
  ['eve@example..com', 'Enter an email address'],
  ['eve@example.com.', 'Enter an email address'],
])('the address %j is refused: %s', (typed, cause) => {
  expect(() => readEmail(typed)).toThrow(cause);
});

test('an invisible mark makes no second account for an address', async () => {
  await using site = await Site.create();
  const { transport } = await site.open();
  await Visitor.signUp(transport, 'eve');
  const fields = { name: 'Eve', email: 'eve\u200B@example.com', password };
  expect((await new Visitor(transport).fillIn('/sign-up', fields)).text).toContain('already has an account');
  expect((await new Visitor(transport).fillIn('/sign-in', fields)).status).toBe(303);
});

test('the IBAN that the form shows after "Saved" is the one that was typed, also with vouchers', async () => {
  await using site = await Site.create();
  const ada = await Visitor.signUp((await site.open()).transport, 'ada');
  const saved = await ada.fillIn('/account', { iban });
  expect((await ada.get(String(saved.headers.location))).text).toContain('Saved. You are paid by voucher');
  expect((await ada.fillIn('/account', { iban: 'NO93' })).status).toBe(422);

  const { iban: shown, ...withoutIban } = await ada.fieldsOf('/account');
  await ada.post('/account', withoutIban);
  expect(await ada.fieldsOf('/account')).toMatchObject({ payoutMethod: 'voucher', iban });
  await ada.fillIn('/account', { iban: '' });
  expect([shown, (await ada.fieldsOf('/account')).iban]).toEqual([iban, '']);
});
