// Lets plugins that were written for a plain markdown-it work in ours.
import MarkdownItParser, { type Env, type MarkdownIt } from 'markdown-it';
import { guarded, pluginFailure } from '../extend/plugin-faults.ts';
import type { Plugin } from '../model/api.ts';
import type { Place } from '../model/diagnostic.ts';
import { NotLoaded } from '../model/on-demand.ts';
import { type Document, perDocument, type SourceEnv } from './context.ts';
import { Ids } from './ids.ts';

type Callback = (...args: never[]) => unknown;

interface Rule {
  name: string;
  fn: Callback;
}

const chainsOf = ({ core, block, inline }: MarkdownIt): Record<'core' | 'block' | 'inline' | 'pairs', Rule[]> => ({
  core: core.ruler.__rules__,
  block: block.ruler.__rules__,
  inline: inline.ruler.__rules__,
  pairs: inline.ruler2.__rules__,
});

/** Every place in a parser where a plugin can put a function, as its holder and key. */
function hooksOf(md: MarkdownIt): [Record<string, unknown>, string][] {
  const rules = Object.values(chainsOf(md)).flat();
  const holders = [...rules, md.renderer.rules, md.options] as unknown as Record<string, unknown>[];
  return holders.flatMap((holder) =>
    Object.keys(holder)
      .filter((key) => typeof holder[key] === 'function')
      .map((key): [Record<string, unknown>, string] => [holder, key]),
  );
}

/** The document that a parser is at work on. */
type Current = () => Document;

/** A block rule is handed its state and a line. */
function placeOfCall([state, line]: unknown[], { file }: Document): Place {
  const { source } = (state as { env?: Partial<SourceEnv> }).env ?? {};
  if (!source) return { file };
  return { file: source.file, line: typeof line === 'number' ? source.line + line : undefined };
}

/** The environments in which the rules of plugins have matched. */
const matchedIn = perDocument(() => new Set<Env>());

function watched(plugin: Plugin, callback: Callback, current: Current): Callback {
  return function (this: unknown, ...args) {
    try {
      const result = callback.apply(this, args);
      const env = result === true && (args[0] as { env?: Env } | undefined)?.env;
      if (env) matchedIn(current()).add(env);
      return result;
    } catch (error) {
      // A plugin may wrap a rule of ours.
      if (error instanceof NotLoaded) throw error;
      throw pluginFailure(plugin, placeOfCall(args, current()), error);
    }
  };
}

/** Each file has an environment of its own, but a plugin looks in one for what it has noted, such as abbreviations. */
function gatherNotes(into: Env, document: Document): void {
  for (const env of matchedIn(document)) {
    for (const [key, value] of Object.entries(env)) {
      if (['document', 'source', 'references', 'footnotes'].includes(key)) continue;
      const known = into[key];
      into[key] = known?.constructor === Object ? { ...known, ...(value as object) } : (known ?? value);
    }
  }
}

/** Where the syntax of a plugin is also that of one of our extensions, such as `:::`, the plugin's wins. */
function givePrecedence(md: MarkdownIt, builtIn: Set<Rule>): void {
  const stock = new Set(
    Object.values(chainsOf(new MarkdownItParser())).flatMap((rules) => rules.map(({ name }) => name)),
  );
  const isExtension = (rule?: Rule): boolean => rule !== undefined && builtIn.has(rule) && !stock.has(rule.name);

  const blocks = md.block.ruler.__rules__;
  // Only a rule that can interrupt a block is sure to answer a question without acting on it.
  const theirs = blocks.filter((rule) => !builtIn.has(rule) && rule.alt.length > 0);
  for (const rule of theirs.length > 0 ? blocks.filter(isExtension) : []) {
    const ours = rule.fn;
    rule.fn = (state, line, end, silent) =>
      (silent || !theirs.some(({ fn }) => fn(state, line, end, true))) && ours(state, line, end, silent);
  }

  const { inline } = chainsOf(md);
  for (const rule of inline.filter((one) => !builtIn.has(one))) {
    const from = inline.indexOf(rule);
    let to = from;
    while (isExtension(inline[to - 1])) to--;
    inline.splice(to, 0, ...inline.splice(from, 1));
  }
}

/** Plugins call the parser themselves, for a title say, with an environment that lacks what our rules need. */
function acceptAnyEnv(md: MarkdownIt, current: Current): void {
  for (const method of ['parse', 'parseInline'] as const) {
    const parse = md[method].bind(md);
    md[method] = (text, env) => {
      if (env.document) return parse(text, env);
      const document: Document = { ...current(), ids: new Ids(), terms: [], links: [] };
      return parse(text, Object.assign(env, { document, source: { file: document.file, text, line: 1 } }));
    };
  }
}

export function useMarkdownItPlugins(md: MarkdownIt, plugins: Plugin[], current: Current): void {
  if (!plugins.some((plugin) => plugin.markdownIt)) return;
  const { file } = current();
  acceptAnyEnv(md, current);
  md.core.ruler.after('inline', 'plugin_notes', (state) => gatherNotes(state.env, current()));
  const builtIn = new Set(Object.values(chainsOf(md)).flat());
  for (const plugin of plugins) {
    const known = new Set(hooksOf(md).map(([holder, key]) => holder[key]));
    guarded(plugin, { file }, () => plugin.markdownIt?.(md));
    for (const [holder, key] of hooksOf(md))
      if (!known.has(holder[key])) holder[key] = watched(plugin, holder[key] as Callback, current);
  }
  givePrecedence(md, builtIn);
  // A ruler compiles its rules at first use, which a plugin may have caused.
  for (const ruler of [md.core.ruler, md.block.ruler, md.inline.ruler, md.inline.ruler2]) ruler.enable([]);
}
