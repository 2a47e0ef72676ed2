import { ViewplaneError } from '../input/viewplane-error';

export const SVG = 'http://www.w3.org/2000/svg';

/** Those that only draw. Scripts, links, style sheets, animations and foreign content are not among them. */
const ELEMENTS =
  'svg g defs symbol use title desc path rect circle ellipse line polyline polygon text tspan image ' +
  'clipPath mask marker pattern linearGradient radialGradient stop';

/** Attributes that hold the user's words, and that no browser acts on. */
const WORDS = /^(data-|aria-|class$)/;

/** A CSS function that fetches, unless it points into the document, or an escape that could spell one. */
const FETCHES = /\\|(url\(\s*['"]?(?![\s'"]*#))|(image|image-set|src)\(/i;

export function isSvg(output: unknown): output is string {
  return typeof output === 'string' && /^\s*(<[?!][^>]*>\s*)*<svg[\s>]/.test(output);
}

/** Parses markup where nothing runs, and copies into the page only what draws. A plugin may have written it. */
export function buildSvg(markup: string, page: Document): SVGSVGElement {
  const parsed = new DOMParser().parseFromString(markup.trimStart(), 'image/svg+xml');
  if (parsed.querySelector('parsererror')) {
    throw new ViewplaneError(
      'unsupported',
      'Viewer: the renderer returned SVG that is not well-formed XML; check its escapes',
    );
  }
  const allowed = new Set(ELEMENTS.split(' '));
  const copy = (source: Element): Element => {
    const element = page.createElementNS(SVG, source.localName);
    for (const attribute of source.attributes)
      if (isHarmless(attribute)) element.setAttributeNode(attribute.cloneNode() as Attr);
    for (const child of source.childNodes) {
      if (child instanceof Text) element.append(child.data);
      else if (child instanceof Element && allowed.has(child.localName)) element.append(copy(child));
    }
    return element;
  };
  return copy(parsed.documentElement) as SVGSVGElement;
}

function isHarmless({ localName, value }: Attr): boolean {
  if (/^on/i.test(localName) || localName === 'base') return false;
  if (localName === 'href') return /^(#|data:image\/(png|jpeg|gif|webp)[;,])/.test(value);
  return localName === 'd' || WORDS.test(localName) || !FETCHES.test(value);
}
