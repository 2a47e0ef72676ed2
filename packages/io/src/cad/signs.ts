// What tells a STEP or an IGES file, kept apart from their readers so that knowing one costs no download.
import { headOf } from '../text/encoding';

/** IFC has the same syntax, and another schema. */
export function isStep(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  return /^\s*(\/\*[^*]*\*\/\s*)?ISO-10303-21\s*;/i.test(head) && !/FILE_SCHEMA\s*\(\s*\(\s*'IFC/i.test(head);
}

/** Each line has 80 columns, and ends in its section's letter and its number. */
export function isIges(bytes: Uint8Array): boolean {
  return /^[^\r\n]{72}[SG][ 0]{6}1/.test(headOf(bytes));
}
