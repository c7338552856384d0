// Some tools take a relative link from the top of the source, whichever folder its page is in.

import type { Document, Extension } from '../../convert/context.ts';
import { documentRule } from '../../convert/markdown/rules.ts';
import { placeOf } from '../../convert/origin.ts';
import { decodeUrl, isExternal, splitUrl, within } from '../../model/url.ts';

/** A link that leads somewhere from its own folder is left alone. */
function rooted(address: string, from: string, { files }: Document): string {
  const path = decodeUrl(splitUrl(address).path);
  const source = files.resolve('/', '');
  // A browser stops at the root, where a path has more `..` than there are folders.
  const clamped = `/${path.replace(/^(?:\.\.\/)+/, '')}`;
  const isAbove = path.startsWith('../') && within(source, files.resolve(path, from)) === undefined;
  if (isAbove && files.exists(`${files.resolve(clamped, from)}.md`)) return address.replace(/^(?:\.\.\/)+/, '/');
  if (!/^[^./]/.test(path) || isExternal(address)) return address;
  const [near, far] = [files.resolve(path, from), files.resolve(`/${path}`, from)];
  const isThere = (file: string): boolean => ['', '.md', '/README.md'].some((ending) => files.exists(file + ending));
  return near !== far && !isThere(near) && isThere(far) ? `/${address}` : address;
}

/** `respell` gives an address as Composer writes it. */
export const rootLinks =
  (respell: (address: string) => string): Extension =>
  (md) =>
    md.core.ruler.after(
      'inline',
      'root_links',
      documentRule(({ tokens }, document) => {
        for (const token of tokens.flatMap(({ children }) => children ?? [])) {
          const name = token.type === 'image' ? 'src' : 'href';
          const address = token.attrGet(name);
          if (address)
            token.attrSet(name, rooted(respell(String(address)), placeOf(token)?.file ?? document.file, document));
        }
      }),
    );
