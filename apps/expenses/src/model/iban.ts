import { countrySpecs, isValidIBAN } from 'ibantools';
import { plainText } from './input.ts';
import { Refusal } from './refusal.ts';

/** Reads an IBAN as it is copied from a bank's page or an invoice: with its label, and perhaps the BIC after it. */
export function readIban(typed: string | undefined): string {
  const text = plainText(typed).toUpperCase().replace(/^IBAN/, '');
  const iban = text
    .slice(Math.max(0, text.search(/\b[A-Z]{2}[ -]?\d\d/)))
    .replace(/\b(BIC|SWIFT)\b.*/, '')
    .replace(/[\s\p{P}]/gu, '');
  if (isValidIBAN(iban)) return iban;
  throw new Refusal(iban ? `That is not a valid IBAN. ${faultOf(iban)}` : 'Enter the IBAN of your account.');
}

function faultOf(iban: string): string {
  const country = iban.slice(0, 2);
  const length = countrySpecs[country]?.chars;
  if (!length) return 'It must start with the code of a country that uses IBANs, like DE or NO.';
  if (length === iban.length) return 'Check it for a typing mistake.';
  return `One that starts with ${country} has ${length} characters, and this has ${iban.length}.`;
}
