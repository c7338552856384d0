import type { Settings } from '../../../config/schema.ts';
import type { PageFacts } from '../../model/record.ts';
import { encodePath, joinPath } from '../../model/url.ts';
import { indexOf, outputOf } from '../../source/naming.ts';

/** The facts of a page that another tool serves at `path`. The address of its file leads there. */
export function movedTo(
  path: string,
  { file, output, aliases }: PageFacts,
  urls: Settings['urls'],
): Partial<PageFacts> {
  const whole = joinPath(path);
  const address = path.endsWith('/') ? indexOf(whole) : outputOf(`${whole.replace(/\.html$/, '')}.md`, urls);
  const oldAddress = { target: `/${encodePath(output)}`, place: { file } };
  return address === output ? {} : { address, aliases: [...aliases, oldAddress] };
}
