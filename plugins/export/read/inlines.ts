// Reads inline HTML elements.
import { printable } from '../../model/escape.ts';
import { pathOfSee } from '../../model/term-index.ts';
import { decodeUrl, isExternal, splitUrl } from '../../model/url.ts';
import type { Mark } from '../model.ts';
import { childrenOf, type Element, hasClass, textOf } from './dom.ts';
import { PLAIN, type Style } from './flow.ts';
import { readFormula } from './math.ts';
import { descriptionOf } from './pictures.ts';
import type { Rule, Scope } from './scope.ts';

const MARKS: Record<Mark, string[]> = {
  emphasis: ['em', 'i', 'cite', 'dfn', 'var'],
  strong: ['strong', 'b'],
  code: ['code', 'tt', 'samp'],
  key: ['kbd'],
  strike: ['del', 's', 'strike'],
  underline: ['u', 'ins'],
  highlight: ['mark'],
  sub: ['sub'],
  sup: ['sup', 'rt'],
};

const withMark = (style: Style, mark: Mark): Style =>
  style.marks.includes(mark) ? style : { ...style, marks: [...style.marks, mark] };

const marking =
  (mark: Mark): Rule =>
  (element, flow, style, scope) =>
    scope.read(element.children, flow, withMark(style, mark));

/** The names by which links and the index know an element. */
export function markPlace({ name, attribs }: Element, { anchors, page, terms, waiting }: Scope): void {
  for (const known of [attribs.id, name === 'a' ? attribs.name : undefined]) {
    const target = known && anchors.target(page.key, known);
    if (target) waiting.marks.push(target);
  }
  const term = terms.get(attribs['data-term-of'] ?? attribs.id ?? '');
  if (!term) return;
  const see = pathOfSee(term.see)?.map(printable);
  waiting.marks.push({ type: 'term', id: anchors.next(), path: term.path.map(printable), ...(see && { see }) });
}

function outward(address: string): Style['link'] {
  const absolute = address.startsWith('//') ? `https:${address}` : address;
  if (!URL.canParse(absolute) || /^(?:javascript|vbscript|data|file):/i.test(absolute)) return undefined;
  // `URL` leaves some characters as they are that stricter readers refuse.
  const { href } = new URL(absolute);
  const hostEnd = href.indexOf('/', href.indexOf('//') + 2) + 1;
  const escaped = href.slice(hostEnd).replace(/[ "<>\\^`{|}[\]]|%(?![\da-f]{2})|(?<=#.*)#/gi, encodeURIComponent);
  return { url: href.slice(0, hostEnd) + escaped };
}

function destinationOf(address: string, { page, members, anchors, problems }: Scope): Style['link'] {
  if (isExternal(address)) return outward(address);
  const { path, query, fragment } = splitUrl(address);
  const located = path === '' ? { page: page.key } : page.locate(path);
  if (members.has(located.page)) return { target: anchors.idOf(located.page, decodeUrl(fragment.slice(1))) };
  if (located.url) return outward(located.url + query + fragment);
  const hint = 'with the "url" setting, a book of a site links to the site';
  problems.notice(page.placeOf(address), 'a link that leads out of the book is only text', hint, decodeUrl(path));
  return undefined;
}

const link: Rule = (element, flow, style, scope) => {
  const address = element.attribs.href?.trim();
  scope.read(element.children, flow, address ? { ...style, link: destinationOf(address, scope) } : style);
};

const noteReference: Rule = (element, flow, style, scope) => {
  const address = childrenOf(element, 'a')[0]?.attribs.href ?? '';
  const note = scope.note(decodeUrl(address.slice(1)));
  if (!note) return marking('sup')(element, flow, style, scope);
  // With `notes.links: print` the site shows a link and its note. A book is print, so it keeps only the note.
  if (hasClass(element, 'on-paper')) flow.unlink();
  const outside = { ...style, link: undefined };
  if (childrenOf(element, 'span').length > 0) flow.text(',', withMark(outside, 'sup'));
  flow.add({ type: 'note', note, again: true }, outside);
};

const picture: Rule = (element, flow, style, { pictures }) => {
  const image = pictures.get(element);
  if (image) flow.add(image, style);
  else flow.text(descriptionOf(element), withMark(style, 'emphasis'));
};

const formula: Rule = (element, flow, style, { page }) => {
  const math = readFormula(element, page.formulas?.get(textOf(element)) ?? page.place);
  if (math.display) flow.endLine();
  flow.add(math, math.display ? PLAIN : style);
  if (math.display) flow.endLine();
};

/** Video, audio and frames become links. */
const embedded: Rule = (element, flow, style, scope) => {
  const { src, data, title } = element.attribs;
  const address = src ?? data ?? childrenOf(element, 'source')[0]?.attribs.src;
  if (!address) return scope.read(element.children, flow, style);
  const message = 'a frame, video or sound is shown as a link';
  scope.problems.notice(scope.page.placeOf(address), message, 'describe what it shows in the text', address);
  flow.text(title || textOf(element).trim() || address, { ...style, link: destinationOf(address, scope) });
};

const quoted: Rule = (element, flow, style, scope) => {
  flow.text('“', style);
  scope.read(element.children, flow, style);
  flow.text('”', style);
};

/** A page of paper has no tooltips, so an abbreviation is spelled out where the running text first has it. */
const abbreviation: Rule = (element, flow, style, scope) => {
  const { title } = element.attribs;
  scope.read(element.children, flow, style);
  if (!title || style.depth > 0 || style.link || scope.explained.has(title)) return;
  scope.explained.add(title);
  flow.text(` (${title})`, style);
};

const field: Rule = ({ attribs: { type, checked, value = '' } }, flow, style) => {
  if (type === 'checkbox' || type === 'radio') flow.text(checked === undefined ? '☐' : '☑', style);
  else if (type !== 'hidden' && type !== 'password') flow.text(value, style);
};

export const INLINE_RULES = new Map<string, Rule>([
  ...Object.entries(MARKS).flatMap(([mark, names]) => names.map((name) => [name, marking(mark as Mark)] as const)),
  ...['iframe', 'video', 'audio', 'embed', 'object'].map((name) => [name, embedded] as const),
  ['.footnote-ref', noteReference],
  ['a', link],
  ['br', (_, flow) => flow.lineBreak()],
  ['img', picture],
  ['svg', picture],
  ['math', formula],
  ['q', quoted],
  ['abbr', abbreviation],
  ['input', field],
]);
