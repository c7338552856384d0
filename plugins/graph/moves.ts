// Pages that set an address other than that of their file.
import type { Problems } from '../model/diagnostic.ts';
import type { PageFacts } from '../model/record.ts';
import type { Copy } from '../source/inventory.ts';

export const isWritable = (output: string): boolean => !/(?:^|\/)\.|[\0-\x1f\\]|[^/]{200}/.test(output);

/**
 * The pages with their final output paths. A page whose `address` is taken or invalid stays where it is, and loses that
 * key.
 */
export function withMoves(pages: PageFacts[], copies: Copy[], problems: Problems): PageFacts[] {
  if (!pages.some(({ address }) => address)) return pages;
  // A page that moves keeps its old place too, for a redirect.
  const owners = new Map([...pages, ...copies].map(({ output, file }) => [output.toLowerCase(), file]));
  return pages.map((page) => {
    const { address, ...unmoved } = page;
    if (!address) return page;
    const owner = owners.get(address.toLowerCase()) ?? page.file;
    if (owner === page.file && isWritable(address)) {
      owners.set(address.toLowerCase(), owner);
      return { ...page, output: address };
    }
    const cause = owner === page.file ? 'it is no path within the site' : `"${owner}" has it`;
    problems.warn({ file: page.file }, `the page cannot have the address "${address}": ${cause}`, 'give it another');
    return unmoved;
  });
}
