// Other tools' syntax that a page may hold although its dialect does not read it, and what to tell its author.
import type { UnreadSyntax } from '../convert/unread-syntax.ts';

const readBy = (dialect: string): string =>
  `"markdown.dialect: ${dialect}" reads its usual forms, and "composer init" sets that up`;

const GITBOOK_BLOCKS = 'hint|tabs?|content-ref|embed|stepper|step';

const KINDS: UnreadSyntax['kinds'] = [
  [/\{\{ ?#(?:include|rustdoc_include|playground|title)\b/, "mdBook's {{#…}}", readBy('mdbook')],
  [
    /--8<--|\{! ?[\w./-]+ ?!\}|\{\* [\w./-]+|\{%-? ?include-markdown/,
    "MkDocs' way to include a file",
    readBy('mkdocs'),
  ],
  [/^\/\/\/ [a-z]+(?= \||$)|^::: \w+\.[\w.]+$/m, "MkDocs' block", readBy('mkdocs')],
  [/^<<< ?[@.]|<!-- ?@include:/m, "VitePress's way to include a file", readBy('vitepress')],
  [
    /^import (?:[\w*]|\{)[^\n'"]{0,200} from ['"]|^export (?:const|default) /m,
    "MDX's import or export",
    readBy('docusaurus'),
  ],
  [
    /<[A-Z][a-z]\w*(?= ?\/>|\s+[:@]?[\w-]+=["'{])/,
    'a component of MDX or Vue',
    '"markdown.dialect: docusaurus" or "vitepress" shows what it holds',
  ],
  [/\{\{[<%] ?[\w-]+/, "Hugo's shortcode", readBy('hugo')],
  [new RegExp(`\\{% ?(?:${GITBOOK_BLOCKS}) `), "GitBook's {% … %} block", readBy('gitbook')],
  [
    new RegExp(`\\{%-? ?(?!include-markdown|end|(?:${GITBOOK_BLOCKS}) )[a-z][\\w-]*`),
    'a {% … %} tag of Liquid (Jekyll) or Jinja',
    '"markdown.templates: true" runs loops and conditions; for Jekyll, "markdown.dialect: jekyll" reads links, code and includes',
  ],
  [
    /\{\{-?(?:[$a-z_][\w$.]*(?:\([^{}]{0,200}\))?| [^#{}][^{}]{0,200} )-?\}\}/i,
    'a {{ … }} value of a template',
    'set it under "values", turn on "markdown.templates" for calls and filters, or put the braces in backticks',
  ],
  [
    /(?<![\w}])\{(?:ref|doc|term|numref|download|(?:py:)?(?:class|func|meth|mod))\}\0/,
    "MyST's role",
    'write a link, as in [text](page.md)',
  ],
  [/%%(?=[^%]{1,2000}%%)/, "Obsidian's %% comment", 'readers see it; write it as <!-- … -->'],
  [/^[?!]> /m, "docsify's callout", readBy('docsify')],
  [/\{:(?:toc\}|:\w+)/, "kramdown's {:…}", 'for a list of contents, write [TOC]'],
];

const ANY_SIGN = /\{[{%!*:]|\}`|-8<|%%|<(?:[A-Z][a-z]|<<|!-- ?@)|^(?:import |export |[?!]> |\/\/\/ |::: )/m;

export const UNREAD_SYNTAX: UnreadSyntax = {
  kinds: KINDS,
  anySign: ANY_SIGN,
  fence: [
    /^\{(?:note|tip|warning|important|caution|danger|admonition|seealso|toctree|eval-rst|include|literalinclude|figure|image|code-block)\}/,
    "MyST's directive",
    'write a callout as "> [!NOTE]"',
  ],
};
