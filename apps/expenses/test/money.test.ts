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
  [/“²” is not part of an amount/, ['12²', '1²2']],
  [/is not part of an amount/, ['12½', '①', '12₅', '12k', '12%', '10-12', '2+2', '12 apples']],
  [/Enter a number/, ['€', '12 € 345', '1 EUR 234,50', '12\n50', '€12 €13', 'EUR.50', '0'.repeat(60_000)]],
  [/negative/, ['-5', '−5', '€-5', '-€5', '5-', '(5.00)', '– 5 EUR']],
  [/could mean two things/, ['€1,234', '1.234 EUR']],
  [/says “USD”, but the chosen currency is EUR. Enter a number in EUR, or choose USD\./, ['5 USD', 'USD5']],
  [/says “\$”, but the chosen currency is EUR. .* choose AUD, CAD or USD\./, ['$5', '5 $', '€5 $']],
  [/but the chosen currency is EUR/, ['£5', '5 kr', '5 zł', '₽5', 'R$ 5', '5 brl', '$1,234']],
  [/above zero/, ['0', '0,00']],
  [/below 1 000 000 000/, ['1000000000', '9'.repeat(400)]],
])('refuses with %s', (message, amounts) => {
  for (const typed of amounts) expect(() => readAmount(typed, 'EUR'), typed).toThrow(message);
});

test.each([
  [
    'EUR',
    1200n,
    ['€12', '12€', '€ 12,-', '12,-', '12,– €', '12.--', '+12', '12 euros', 'eur 12', '١٢', '۱۲', '१२'],
  ],
  [
    'EUR',
    1250n,
    ['12.50 EUR', 'EUR12,50', '12€50', '١٢،٥٠', '١٢٫٥٠', '\u200E12.50\u200B\u00A0€\r\n', '€12.50 EUR'],
  ],
  ['EUR', 123400n, ['1.234,-', '١٬٢٣٤', '€\u20091\u2009234']],
  ['USD', 50n, ['$.50', 'US$0.50', '0,50 $US', '$0.50 USD', 'USD$ .5']],
  ['NOK', 5000n, ['kr 50', 'kr.50', '50 kr.', 'Kr. 50,-', '50:-']],
  ['CHF', 123400n, ['Fr. 1’234.–', "CHF 1'234.00", '1´234']],
  ['INR', 50000n, ['Rs.500', '₹500/-']],
  ['JPY', 1200n, ['¥1,200', '￥１，２００', '1200円']],
] as const)('%s %s is read with its sign, in any digits', (currency, amount, forms) => {
  for (const typed of forms) expect(readAmount(typed, currency), typed).toBe(amount);
});

test('a dollar sign that names its country must name the chosen one', () => {
  expect(() => readAmount('CA$5', 'USD')).toThrow('choose CAD');
  expect(() => readAmount('US $5', 'CAD')).toThrow('choose USD');
  expect(readAmount('US $5', 'USD')).toBe(500n);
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
    const withSign = [...locales, 'ja-JP', 'pl-PL', 'sv-SE', 'hi-IN-u-nu-deva', 'fr-CA'].map((locale) =>
      new Intl.NumberFormat(locale, { style: 'currency', currency }).format(decimal),
    );
    for (const text of [decimal, ...written, ...withSign])
      expect(readAmount(text, currency), text).toBe(amount);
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
