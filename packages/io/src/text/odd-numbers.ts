import { describe } from '@viewplane/core/internal';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?f?$/i;
/** As C libraries print them: nan, -nan(ind), inf, and Microsoft's older 1.#QNAN0, -1.#IND00 and 1.#INF. */
const NOT_FINITE = /^[+-]?(nan[qs]?(\(\w*\))?|inf(inity)?|∞|1[.,]#(ind|inf|[qs]nan|[iq]o|j)\d*(e[+-]?\d+)?)$/i;
/** Thousands that are parted by a no-break or a thin space, as French and the SI write them. */
const GROUPED = /(?<!\S)[-+−]?\d{1,3}([\u00a0\u2009\u202f]\d{3})+([.,]\d+)?(?!\S)/;
const COMMENT = /(?<!\b1[.,])#|#(?!in[df]|[qs]nan|[iq]o\b|j\b)/i;

/**
 * Reads a row that is more than plain decimals between blanks. Where it cannot, it returns the cause.
 * `least` is how many numbers the row should have, which tells a lone "0,5" from a pair.
 */
export function readOddRow(line: string, least: number): number[] | string {
  const text = line.split(COMMENT, 1)[0];
  // A comma beside a blank can only part two numbers.
  let words = text.split(/,?[\s;][\s;,]*|^,|,$/).filter((word) => word !== '');
  // A web page has such spaces in place of all others, so only a row that has both kinds and a number too many is in doubt.
  const grouped = words.length > least && /[ \t]/.test(text.trim()) && GROUPED.exec(text);
  if (grouped) return `${describe(grouped[0])} may be one number or several; write it with no space in it`;
  const inner = words.find((word) => word.includes(','));
  if (inner !== undefined) {
    const hasPoints = text.includes('.');
    if (words.length === 1 && least > 1) {
      words = inner.split(',');
      if (!hasPoints && words.length > Math.max(least, 3)) return ambiguous(inner);
    } else if (hasPoints) return ambiguous(inner);
  }
  const numbers: number[] = [];
  for (const word of words) {
    const plain = word.replace(',', '.').replaceAll('−', '-');
    if (DECIMAL.test(plain)) numbers.push(Number.parseFloat(plain.replace(/d/i, 'e')));
    else if (NOT_FINITE.test(plain)) numbers.push(Number.NaN);
    else return `${describe(word)} is not a number`;
  }
  return numbers;
}

function ambiguous(word: string): string {
  return `the commas in ${describe(word)} can be read in several ways; write decimal points, and spaces between numbers`;
}
