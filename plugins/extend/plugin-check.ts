import type { Plugin } from '../model/api.ts';
import { Failure } from '../model/diagnostic.ts';
import { didYouMean } from '../model/suggest.ts';

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Says what is wrong with the value at `key`, if anything is. */
type Check = (value: unknown, key: string) => string | undefined;

const aFunction: Check = (value, key) => (typeof value === 'function' ? undefined : `"${key}" must be a function`);

const aDirective: Check = (value, key) =>
  isMap(value) ? aFunction(value.run, `${key}.run`) : `"${key}" must be an object with a "run" function`;

const mapOf =
  (check: Check): Check =>
  (value, key) =>
    isMap(value)
      ? Object.entries(value)
          .map(([name, one]) => check(one, `${key}.${name}`))
          .find(Boolean)
      : `"${key}" must be an object, with an entry for each name`;

/** `pages` is not among them, since a plugin that is older than that key may keep data of its own under it. */
const PARTS = new Map<string, Check>([
  ['directives', mapOf(aDirective)],
  ['filter', aFunction],
  ['readers', mapOf(aFunction)],
  ['writers', mapOf(aFunction)],
  ['markdownIt', aFunction],
  ['eleventy', aFunction],
]);

/** The default export of `file`, if it has the shape of a plugin. */
export function checkPlugin(exported: unknown, file: string): Plugin {
  if (!isMap(exported) || typeof exported.name !== 'string' || exported.name === '')
    throw new Failure(
      { file },
      'the default export of a plugin must be an object with a "name"',
      typeof exported === 'function'
        ? 'wrap a markdown-it plugin in a file of your own: export default { name: "mine", markdownIt: (md) => md.use(it) }'
        : 'write: export default { name: "mine", filter(tokens, page) {} }',
    );
  const refuse = (fault: string, hint?: string): Failure =>
    new Failure({ file }, `the plugin "${exported.name}" is not valid: ${fault}`, hint);
  for (const [key, check] of PARTS) {
    const fault = exported[key] !== undefined && check(exported[key], key);
    if (fault) throw refuse(fault);
  }
  // Other keys are the plugin's own business, unless one looks like a slip.
  for (const key of Object.keys(exported).filter((one) => one !== 'name' && !PARTS.has(one))) {
    const hint = didYouMean(
      key,
      [...PARTS.keys()].filter((part) => !(part in exported)),
    );
    if (hint) throw refuse(`it has the unknown key "${key}"`, hint);
  }
  return exported as unknown as Plugin;
}
