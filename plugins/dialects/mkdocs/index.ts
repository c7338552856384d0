import { joinPath } from '../../model/url.ts';
import { customFences } from './custom-fences.ts';
import { optionsOf } from './options.ts';
// What `markdown.dialect: mkdocs` adds: the syntax of Python-Markdown, PyMdown and Material.

import type { Extension } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { isFragment, MARKDOWN } from '../../source/naming.ts';
import type { Dialect } from '../dialect.ts';
import { bangInclude } from './bang-include.ts';
import { blocks } from './blocks.ts';
import { placePost } from './blog.ts';
import { codeInclude } from './code-include.ts';
import { critic } from './critic.ts';
import { escapeAll } from './escape-all.ts';
import { frontMatter } from './front-matter.ts';
import { ids } from './ids.ts';
import { indentedNote } from './indented-note.ts';
import { inlineCode } from './inline-code.ts';
import { keys } from './keys.ts';
import { leftAsText } from './left-as-text.ts';
import { libraryMarks } from './library-marks.ts';
import { lineNumbers } from './line-numbers.ts';
import { deepCallout, listCode, namedCode, nearDefinition, tightHeading } from './loose-blocks.ts';
import { spacedAddress, spacedReference, tightStrong } from './loose-phrases.ts';
import { looseTable } from './loose-table.ts';
import { isLiteral, macros } from './macros.ts';
import { insert, mark } from './marks.ts';
import { materialAttributes } from './material-attributes.ts';
import { mentions } from './mentions.ts';
import { mkdocstrings } from './mkdocstrings.ts';
import { noteIds } from './note-ids.ts';
import { ifListed, textIfListed, unlessListed } from './options.ts';
import { progress } from './progress.ts';
import { looseHtml } from './raw-html.ts';
import { readMkdocs } from './settings/index.ts';
import { shallowBlocks } from './shallow-blocks.ts';
import { shortcodes } from './shortcodes.ts';
import { appendedSnippets, snippets } from './snippets.ts';
import { symbols } from './symbols.ts';
import { tabIds } from './tab-ids.ts';
import { tagInclude } from './tag-include.ts';
import { terminal } from './terminal.ts';
import { texMath } from './tex-math.ts';
import { emojiAttributes, spacedClass } from './text-attributes.ts';
import { title } from './title.ts';
import { wordCallout } from './word-callout.ts';

/** In the order of MkDocs, where plugins see a page before Python-Markdown does. */
const TEXT: TextRule[] = [
  textIfListed('include', tagInclude),
  textIfListed('macros', macros),
  textIfListed('include', bangInclude),
  textIfListed('include', codeInclude),

  textIfListed('snippets', appendedSnippets),
  textIfListed('snippets', snippets),
  textIfListed('shortcodes', shortcodes),
  libraryMarks,
  indentedNote,
  shallowBlocks,
  looseTable,
  spacedClass,
];

/** Where Python-Markdown reads the same text in another way than CommonMark. */
const READING: Extension[] = [
  ids,
  title,
  looseHtml,
  deepCallout,
  listCode,
  namedCode,
  nearDefinition,
  spacedAddress,
  spacedReference,
  tightStrong,
  unlessListed(['saneheaders'], tightHeading),
  unlessListed(['caret', 'tilde'], (md) => md.disable('sub_sup')),
];

const RULES: Extension[] = [
  ...READING,
  leftAsText,
  noteIds,
  tabIds,
  materialAttributes,
  emojiAttributes,
  terminal,
  texMath,
  mentions,
  customFences,
  ifListed('blocks', blocks),
  ifListed('callouts', wordCallout),
  ifListed('caret', insert),
  ifListed('critic', critic),
  ifListed('escapeall', escapeAll),
  ifListed('inlinehilite', inlineCode),
  ifListed('keys', keys),
  ifListed('linenums', lineNumbers),
  ifListed('mark', mark),
  ifListed('mkdocstrings', mkdocstrings),
  ifListed('nl2br', (md) => md.set({ breaks: true })),
  ifListed('progressbar', progress),
  ifListed('smartsymbols', symbols),
];

export const dialect: Dialect = {
  text: TEXT,
  rules: RULES,
  isLiteral,
  includePaths: (name, document) => optionsOf(document).base_path.map((folder) => joinPath(folder, name)),
  frontMatter,
  place: placePost,
  readSettings: readMkdocs,
  pageEndings: /\.(?:mdown|mkdn?)$/,
  indexNames: /^(?:[Ii]ndex|INDEX|README)$/,
  // `_name.md` is a page like any other.
  isFragment: (name) => isFragment(name) && !MARKDOWN.test(name),
  // Sites keep snippets in dot folders.
  includesHiddenText: true,
};
