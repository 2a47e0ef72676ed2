export type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Makes any string plain text. What XML cannot hold, or a terminal would obey, becomes U+FFFD. */
export function escapeText(text: string): string {
  return text.replace(/[&<>"'\p{Cc}\p{Cs}\ufffe\uffff]/gu, (found) =>
    '\t\n\r'.includes(found) ? `&#${found.charCodeAt(0)};` : (ENTITIES[found] ?? '\ufffd'),
  );
}

/** Attributes that are undefined, or the same in `inherited`, are left out. */
export function writeAttributes(attributes: Attributes, inherited: Attributes = {}): string {
  let text = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === inherited[name]) continue;
    text += ` ${name}="${typeof value === 'number' ? Number(value.toFixed(3)) : escapeText(value)}"`;
  }
  return text;
}
