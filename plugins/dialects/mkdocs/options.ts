import type { Settings } from '../../../config/schema.ts';
import type { Document, Extension } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';

export type Options = Settings['markdown']['mkdocs'];

export const optionsOf = ({ settings }: Document): Options => settings.markdown.mkdocs;

/** A rule that holds only where the site lists the extension `name`. */
export const ifListed =
  (name: string, rule: Extension): Extension =>
  (md, options) => {
    if (options.mkdocs.extensions.includes(name)) rule(md, options);
  };

export const unlessListed =
  (names: string[], rule: Extension): Extension =>
  (md, options) => {
    if (!names.some((name) => options.mkdocs.extensions.includes(name))) rule(md, options);
  };

export const textIfListed = (name: string, { mark, rewrite }: TextRule): TextRule => ({
  mark,
  rewrite: (lines, host) => (optionsOf(host.document).extensions.includes(name) ? rewrite(lines, host) : lines),
});
