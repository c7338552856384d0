import type { Meta } from './page.ts';

/** A part of a page that is left open, because it needs more than the page's own text. */
export type Slot =
  /** The address for `target`, as written in the project file `from`. */
  | { type: 'url'; target: string; from: string }
  /** One end of a link to the symbol in `target`, or HTML that needs it. `otherwise` is for a site that lacks it. */
  | { type: 'symbol'; target: string; found: 'open' | 'close' | { html: string }; otherwise?: string }
  /** HTML that links to the symbol of an API, if the site knows that name. */
  | { type: 'name'; name: string; html: string }
  /** The guides that link to an anchor of this page. */
  | { type: 'backlinks'; anchor: string }
  /** A link to a line of a project file in its repository. */
  | { type: 'source'; file: string; line?: number }
  /** Where the page's own text starts and ends, and where its excerpt ends. */
  | { type: 'start' | 'end' | 'break' }
  | { type: 'contents'; depth: number; style: ListStyle }
  | { type: 'library'; key: string; counts: boolean; style: ListStyle }
  | { type: 'metalist'; key: string }
  /** With `meta`, the line of an included file instead of the page's. */
  | { type: 'metainfo'; meta?: Meta }
  /** `folder` is a project path; without it, the whole source. */
  | { type: 'tree'; folder?: string }
  | { type: 'sitemap'; style: ListStyle }
  | { type: 'readtime' | 'breadcrumbs' | 'pager' | 'digest' | 'terms' };

/** Where a list stands: in the text, in a side column, at the top level of the top bar, in a dropdown, or in a line. */
export type ListStyle = 'text' | 'side' | 'bar' | 'menu' | 'line';

/**
 * The mark that stands for a slot in HTML. It carries the slot with it, so pieces of HTML can be cut and joined freely.
 * No text can forge one, since NUL is replaced in all input; and it survives HTML escaping.
 */
export const slotMark = (slot: Slot): string => `\0${Buffer.from(JSON.stringify(slot)).toString('base64url')}\0`;

export const fillSlots = (html: string, fill: (slot: Slot) => string): string =>
  html.replace(/\0([\w-]+)\0/g, (_, code: string) => fill(JSON.parse(Buffer.from(code, 'base64url').toString())));

/** The slots that show text from other pages. */
export type CrossPageSlot = 'digest' | 'terms';

export const crossPageSlotsIn = (html: string): CrossPageSlot[] =>
  (['digest', 'terms'] as const).filter((type) => html.includes(slotMark({ type })));
