import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert, currencies, formatMoney, readAmount, toDecimal } from '../src/model/money.ts';

test.each([
  ['12.50', 1250n],
  ['12,50', 1250n],
  [' 1 234,50 ', 123450n],
  ['1,234.50', 123450n],
  ['1.234,50', 123450n],
  ["1'234.50", 123450n],
  ['1\u202F234,50', 123450n],
  ['1,23,456.50', 12345650n],
  ['1 234', 123400n],
  ['1,234,567', 123456700n],
  ['１２．５０', 1250n],
  ['12,5', 1250n],
  ['12', 1200n],
  ['.29', 29n],
  ['999999999.99', 99999999999n],
])('%j is %s cents', (typed, cents) => {
  expect(readAmount(typed, 'EUR')).toBe(cents);
});

test.each([
  [/could mean two things/, ['1,234', '1.234', '12,500', '100.000']],
  [
    /Enter a number/,
    ['', '.', 'ten', '-5', '1e3', '0x10', '12 50', '1,2,3', '1.234.50', '0.125', '1234,567'],
  ],
  [/Enter a number/, ['1 234,567', '1,234.567', '12,34.50', '$5', '5 USD']],
  [/above zero/, ['0', '0,00']],
  [/below 1 000 000 000/, ['1000000000', '9'.repeat(400)]],
])('refuses with %s', (message, amounts) => {
  for (const typed of amounts) expect(() => readAmount(typed, 'EUR'), typed).toThrow(message);
});

test('yen have no decimals, so a mark before three digits can only group them', () => {
  expect(['1,200', '1.200', '1200.00'].map((typed) => readAmount(typed, 'JPY'))).toEqual([
    1200n,
    1200n,
    1200n,
  ]);
  expect(() => readAmount('12.50', 'JPY')).toThrow('Enter JPY without decimals.');
});

test('an amount reads back as we write it, and as people in other countries do', () => {
  const locales = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'nb-NO'];
  const amounts = fc.bigInt(1n, 999_999_999n);
  const property = fc.property(amounts, fc.constantFrom(...currencies), (amount, currency) => {
    const decimal = toDecimal({ amount, currency }) as `${number}`;
    const style = { minimumFractionDigits: currency === 'JPY' ? 0 : 2 };
    const written = locales.map((locale) => new Intl.NumberFormat(locale, style).format(decimal));
    expect(formatMoney({ amount, currency })).toBe(`${written[0]} ${currency}`);
    for (const text of [decimal, ...written]) expect(readAmount(text, currency), text).toBe(amount);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('converts exactly, and rounds half up', () => {
  // As floats, 1.005 * 100 is 100.49999999999999.
  expect(convert({ amount: 100n, currency: 'USD' }, 'EUR', { foreign: 1000n, home: 1005n }).amount).toBe(
    101n,
  );
  expect(convert({ amount: 1600n, currency: 'JPY' }, 'EUR', { foreign: 160n, home: 1n }).amount).toBe(1000n);
  expect(convert({ amount: 1000n, currency: 'EUR' }, 'JPY', { foreign: 1n, home: 160n }).amount).toBe(1600n);
});
