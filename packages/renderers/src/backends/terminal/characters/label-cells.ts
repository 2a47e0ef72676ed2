import { eastAsianWidth } from 'get-east-asian-width';
import { visibleText } from '../../../pipeline/text/visible-text';

/** More accents than this on one letter would spill into the rows around it. */
const MOST_MARKS = 4;
const IN_ASCII: Readonly<Record<string, string>> = {
  '²': '^2',
  '³': '^3',
  '≠': '!=',
  '≤': '<=',
  '≥': '>=',
  µ: 'u',
  '±': '+/-',
  '×': 'x',
  '°': 'deg',
  Ø: 'O',
  ø: 'o',
  μ: 'u',
  ß: 'ss',
  '−': '-',
  '–': '-',
  '—': '-',
  '’': "'",
};

/** The text of each cell that a label takes. The second cell of a wide character is empty. */
export function labelCells(text: string, isAscii: boolean): string[] {
  const visible = visibleText(text);
  if (isAscii) return [...visible.replace(/[^ -~]/gu, inAscii)];
  // Terminals disagree on how wide an emoji with a skin tone is, and agree on one without.
  const letters = visible.replace(/\p{Emoji_Modifier}/gu, '').match(/[^\p{Mn}\p{Me}][\p{Mn}\p{Me}]*/gu) ?? [];
  return letters.flatMap((letter) => {
    const kept = [...letter].slice(0, 1 + MOST_MARKS).join('');
    return eastAsianWidth(letter.codePointAt(0) as number) === 2 ? [kept, ''] : [kept];
  });
}

/** Only a letter can lose its accents and still mean the same. */
function inAscii(sign: string): string {
  if (/\p{Mn}/u.test(sign)) return '';
  return IN_ASCII[sign] ?? sign.normalize('NFD').match(/^[a-z]/i)?.[0] ?? '?';
}
