// The title of a page of a site that has none in its front matter, and no level-1 heading fit to be one.
import type { Token } from 'markdown-it';
import { titleHtml } from '../model/title.ts';
import {
  afterPreamble,
  headingMeta,
  levelOf,
  openingHeading,
  ownTextStart,
  PARAGRAPH_TOKENS,
  titleAt,
} from './headings.ts';
import { envOf } from './origin.ts';
import type { ParsedPage } from './page.ts';
import { blockToken, inlineToken, markup } from './tokens.ts';

/** What a page cannot know by itself. */
interface InSite {
  hasBanner?: boolean;
  /** Given for the home page, which has no file name to fall back on. */
  siteName?: () => string;
}

const BANNER_CLASS = 'page-banner text-body-secondary mb-1';

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Whether a heading says what the file's name does, with or without a number such as `ch01-02` before it. */
export function matchesName(heading: string, fileTitle: string): boolean {
  const unnumbered = fileTitle.replace(/^(?:\S*\d\S* )+/, '');
  return [fileTitle, unnumbered].map(lettersOf).includes(lettersOf(heading));
}

const isHtmlTitle = ({ type, content }: Token): boolean => type === 'html_block' && /<h1[\s>]/i.test(content);

/** Makes the heading at `index` the level-1 heading, if it stands for the whole page. Gives its words. */
function promote(tokens: Token[], index: number, fileTitle: string): string | undefined {
  const [open, close] = [tokens[index], tokens[index + 2]];
  const title = open?.type === 'heading_open' && !headingMeta(open).byDirective && titleAt(tokens, index);
  if (!title || !close) return undefined;
  if (open.tag === 'h1') return title;
  // The heading of an included file was written for that file, or for any page.
  const env = envOf(open);
  if (env && env.source.file !== env.document.file) return undefined;
  const levels = tokens.filter((token) => token.type === 'heading_open' && token !== open).map(levelOf);
  if (levels.includes(1) || tokens.some(isHtmlTitle)) return undefined;
  if (levels.some((level) => level <= levelOf(open)) && !matchesName(title, fileTitle)) return undefined;
  open.tag = 'h1';
  close.tag = 'h1';
  return title;
}

/** Makes a quiet line of the banner at `index`. It keeps its id. */
function demote(tokens: Token[], index: number): void {
  const open = tokens[index] as Token;
  if (open.type === 'html_block') {
    const idOf = (attributes: string): string => /\sid="[^"]*"/.exec(attributes)?.[0] ?? '';
    const html = open.content
      .replace(/<h1(?=[\s>])([^>]*)>/i, (_, attributes) => `<p class="${BANNER_CLASS}"${idOf(attributes)}>`)
      .replace(/<\/h1>/i, '</p>');
    tokens[index] = Object.assign(markup(html), { meta: open.meta });
    return;
  }
  Object.assign(open, { type: 'banner_open', tag: 'p' }).attrJoin('class', BANNER_CLASS);
  Object.assign(tokens[index + 2] as Token, { type: 'banner_close', tag: 'p' });
}

/** Under a banner, the title is the next heading or else the file's name. */
function titleUnderBanner(tokens: Token[], index: number, fileTitle: string): string {
  const end = index + (tokens[index]?.type === 'html_block' ? 1 : PARAGRAPH_TOKENS);
  const next = afterPreamble(tokens, end);
  // With text of its own, it may as well be a section that many pages have, such as "Overview".
  if (tokens[next]?.type !== 'heading_open') return fileTitle;
  demote(tokens, index);
  const title = promote(tokens, next, fileTitle);
  if (!title) {
    const words = inlineToken('', [markup(titleHtml(fileTitle))]);
    tokens.splice(next, 0, blockToken('heading_open', 'h1', 1), words, blockToken('heading_close', 'h1', -1));
  }
  tokens[next]?.attrJoin('class', 'mt-0');
  return title ?? fileTitle;
}

/**
 * Changes the page's title and tokens where its opening heading calls for that. Ids are given by then, so none changes.
 * Gives the words of an opening level-1 heading that is, or would have been, the title.
 */
export function settleTitle(
  { tokens, document, facts, isTitled }: ParsedPage,
  { hasBanner, siteName }: InSite,
): string | undefined {
  const { fileTitle, settings } = document;
  if (isTitled || facts.slides || settings.preset === 'bare') return undefined;
  const start = ownTextStart(tokens);
  const opening = openingHeading(tokens, start);
  // A plugin's filter has given the title.
  if (facts.title !== (opening?.title ?? fileTitle)) return undefined;

  if (!opening) facts.title = promote(tokens, afterPreamble(tokens, start), fileTitle) ?? siteName?.() ?? fileTitle;
  else if (hasBanner) facts.title = titleUnderBanner(tokens, opening.index, fileTitle);
  facts.meta.title = facts.title;
  return opening?.title;
}
