// Reads the HTML of one page into blocks.
import { type CheerioAPI, load } from 'cheerio/slim';
import { remember } from '../../model/lazy.ts';
import type { ManuscriptPage } from '../manuscript.ts';
import type { Block, Note } from '../model.ts';
import type { Bibliography } from './bibliography.ts';
import { BLOCK_RULES } from './blocks.ts';
import { classesOf, type Element, isElement, isLeftOut, type Node } from './dom.ts';
import { asLine, Flow, PLAIN, type Style, Waiting } from './flow.ts';
import { INLINE_RULES, markPlace } from './inlines.ts';
import type { Pictures } from './pictures.ts';
import type { Rule, Scope } from './scope.ts';

/** By `.class` or by name. A class outranks the name. */
const RULES = new Map([...BLOCK_RULES, ...INLINE_RULES]);

/** The content of an unknown element is still read. */
const transparent: Rule = (element, flow, style, scope) => scope.read(element.children, flow, style);

function ruleFor(element: Element): Rule {
  const byClass = classesOf(element).find((name) => RULES.has(`.${name}`));
  return RULES.get(byClass ? `.${byClass}` : element.name) ?? transparent;
}

export interface BookScope extends Pick<Scope, 'members' | 'paper' | 'problems' | 'anchors' | 'explained'> {
  pictures: Pictures;
  /** Absent in a book of one page, whose list stays where it is. */
  bibliography?: Bibliography;
}

function scopeOf(shared: Omit<Scope, 'waiting' | 'read' | 'blocks' | 'line'>): Scope {
  const read = (nodes: Node[], flow: Flow, style: Style): void => {
    for (const node of nodes) {
      if (node.type === 'text') flow.text(node.data, style);
      if (!isElement(node) || isLeftOut(node)) continue;
      // An anchor belongs to the block that it is on, and not to the line before.
      if (BLOCK_RULES.has(node.name)) flow.endLine();
      markPlace(node, scope);
      ruleFor(node)(node, flow, style, scope);
    }
  };
  const blocks = (nodes: Node[], style: Style): Block[] => {
    const flow = new Flow(scope.waiting);
    read(nodes, flow, style);
    return flow.finish();
  };
  // At this depth, no block holds others.
  const line: Scope['line'] = (nodes, style) => asLine(blocks(nodes, { ...style, depth: Number.POSITIVE_INFINITY }));
  const scope: Scope = { ...shared, waiting: new Waiting(), read, blocks, line };
  return scope;
}

function readWhole(nodes: Node[], style: Style, scope: Scope): Block[] {
  const blocks = scope.blocks(nodes, style);
  scope.waiting.settle();
  return blocks;
}

/** Applies what the site does with CSS, and drops the space before a note's back-link. */
function prepare($: CheerioAPI): void {
  for (const [at, tag] of $('.tml-eqn').toArray().entries()) $(tag).text(`(${at + 1})`);
  for (const { prev } of $('.footnote-back')) if (prev?.type === 'text') prev.data = prev.data.replace(/\u00a0$/, '');
}

export async function readPage(page: ManuscriptPage, { pictures, bibliography, ...book }: BookScope): Promise<Block[]> {
  const $ = load(page.html(), { xml: { xmlMode: false } }, false);
  prepare($);
  const items = $('.footnotes > ol > li').toArray();
  const bodies = new Map(items.map((item) => [item.attribs.id, item.children]));
  const notes = new Map<string, Note>();
  const note = (id: string): Note | undefined =>
    bodies.has(id) ? remember(notes, id, () => ({ id: book.anchors.next(), number: 0, blocks: [] })) : undefined;
  const terms = new Map(page.terms.map((term) => [term.id, term]));
  const shared = { ...book, page, terms, note, pictures: await pictures.on(page, $) };

  bibliography?.take(page.key, $, (entry) => readWhole([entry], { ...PLAIN, role: 'reference' }, scopeOf(shared)));
  const blocks = readWhole($.root()[0]?.children ?? [], PLAIN, scopeOf(shared));
  // A note that cites another adds that to the map, so it is reached too.
  for (const [id, cited] of notes)
    cited.blocks = readWhole(bodies.get(id) ?? [], { ...PLAIN, depth: 1 }, scopeOf(shared));
  return blocks;
}
