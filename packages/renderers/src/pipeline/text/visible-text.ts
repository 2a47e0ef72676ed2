/** As in SVG: tabs and line breaks become spaces, and other control characters and halves of characters, U+FFFD. */
export function oneLine(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]/g, ' ').replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

/** One line in which every character can be seen, and none turns the text around it. */
export function visibleText(text: string): string {
  return oneLine(text)
    .replace(/\p{Bidi_Control}/gu, '\ufffd')
    .replace(/[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, '')
    .normalize('NFC');
}
