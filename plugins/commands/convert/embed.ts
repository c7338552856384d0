// Puts the files that a page needs into the page.
import { extname } from 'node:path';
import { lookup } from 'mrmime';
import type { Document } from '../../convert/context.ts';
import { replaceAddresses } from '../../model/css.ts';
import type { Place } from '../../model/diagnostic.ts';
import { decodeUrl, isExternal, splitUrl } from '../../model/url.ts';
import { MARKDOWN } from '../../source/naming.ts';

const dataUrl = (type: string, content: Uint8Array | string): string =>
  `data:${type};base64,${Buffer.from(content).toString('base64')}`;

const typeOf = (file: string): string =>
  lookup(extname(file).toLowerCase()) ?? (/\.ico$/i.test(file) ? 'image/x-icon' : 'application/octet-stream');

/** Reads local files as data URLs. One that cannot be read is a warning. */
export class Embedder {
  readonly #document: Document;

  constructor(document: Document) {
    this.#document = document;
  }

  /** `target` is as written at `place`. `within` holds the style sheets that led here. */
  url(target: string, place: Place, within: string[] = []): string | undefined {
    const { files, problems } = this.#document;
    const { path, fragment } = splitUrl(target);
    if (path === '' || isExternal(target)) return undefined;
    const file = files.resolve(decodeUrl(path), place.file);
    // A header or footer may name a page, which only a site has.
    const bytes = MARKDOWN.test(file) ? undefined : files.bytes(file);
    if (!bytes) {
      problems.warn(
        place,
        `"${decodeUrl(path)}" cannot be put into the page`,
        'it must be a file in the project, of at most 16 MiB',
      );
      return undefined;
    }
    const type = typeOf(file);
    if (type !== 'text/css') return dataUrl(type, bytes) + fragment;
    if (within.includes(file)) return dataUrl(type, '');
    const css = replaceAddresses(files.text(file, problems), (inner) => this.url(inner, { file }, [...within, file]));
    return dataUrl(`${type};charset=utf-8`, css);
  }
}

export const assetUrl = (name: string, content: Uint8Array): string =>
  dataUrl(`${typeOf(name)};charset=utf-8`, content);

const STYLE = /<link rel="stylesheet" href="data:[^",]*,([^"]*)"([^<>]*)>/g;
const SCRIPT = /<script src="data:[^",]*,([^"]*)"( defer)?><\/script>/g;

const decoded = (base64: string): string => Buffer.from(base64, 'base64').toString();

/** Writes styles and scripts out as text, which is smaller than their data URLs, and which more viewers accept. */
export function unpackData(html: string): string {
  let deferred = '';
  const unpacked = html
    .replace(
      STYLE,
      (_, data: string, attributes: string) =>
        `<style${attributes}>${decoded(data).replace(/<(?=\/style)/gi, '\\3c ')}</style>`,
    )
    .replace(SCRIPT, (whole, data: string, defer?: string) => {
      // An inline script cannot be deferred, so it goes last.
      if (defer && !html.includes('</body>')) return whole;
      const script = `<script>${decoded(data).replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;
      if (defer) deferred += `${script}\n`;
      return defer ? '' : script;
    });
  const end = unpacked.lastIndexOf('</body>');
  return deferred ? unpacked.slice(0, end) + deferred + unpacked.slice(end) : unpacked;
}
