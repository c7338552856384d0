// What `markdown.dialect: starlight` adds: MDX with Starlight's components, its hero, and its addresses.
import type { Pattern } from '../../convert/components/definitions.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { MDX } from '../../source/naming.ts';
import type { Dialect } from '../dialect.ts';
import { components } from '../shared/components/index.ts';
import { calloutPattern } from '../shared/components/patterns.ts';
import { metaValue } from '../shared/front-matter-values.ts';
import { fieldsOf, heroLines, landingIf, placed } from '../shared/hero.ts';
import { inFences } from '../shared/lines.ts';
import { element, expressions, propValue } from '../shared/mdx/jsx.ts';
import { importedMarkdown, modules } from '../shared/mdx/modules.ts';
import { tabItem } from '../shared/mdx/tabs.ts';
import { movedTo } from '../shared/moved-page.ts';
import { sidebar, slugOf } from './sidebar.ts';

const BADGE_COLORS: Record<string, string> = { tip: 'info', caution: 'warning', danger: 'danger', success: 'success' };

const badge: Pattern = ({ props }) => {
  const color = BADGE_COLORS[props.variant ?? ''] ?? 'primary';
  return `[<text>]{.badge .rounded-pill .fw-medium .bg-${color}-subtle .text-${color}-emphasis}`;
};

const COMPONENTS: Record<string, Pattern> = {
  Tabs: 'tabs-begin',
  Aside: ({ props }) => calloutPattern(props.type),
  CardGrid: '::: {.grid .cards}\n<content>\n:::',
  Card: '::: {.card .text-card}\n**<title>**\n\n<content>\n:::',
  LinkCard: '::: {.card .text-card}\n**[<title>](<href>)**\n\n<description>\n:::',
  LinkButton: ({ props }) =>
    `[<content>](<href>){.btn .btn-${props.variant && props.variant !== 'primary' ? 'outline-secondary' : 'primary'}}`,
  Steps: '::: steps\n<content>\n:::',
  FileTree: '::: file-tree\n<content>\n:::',
  Badge: badge,
  Code: ({ props }) =>
    props.code === undefined ? undefined : `~~~<lang> ${props.title ? 'title="<title>"' : ''}\n<code>\n~~~`,
  Icon: '<label>',
  Fragment: '::: {}\n<content>\n:::',
  Image: '![<alt>](<src>)',
};

const hero: TextRule = {
  mark: /^/,
  rewrite(lines, { document, source }) {
    const { meta, file } = document;
    if (!meta.hero || source.file !== file) return lines;
    const { title = meta.title, ...others } = fieldsOf(meta.hero);
    return [...placed(heroLines({ ...others, name: title }), document), ...lines];
  },
};

/** `~/` and `@/` are the usual aliases of the project's `src/`. */
const aliases: TextRule = {
  mark: /[~@]\/assets\//,
  rewrite(lines) {
    const isCode = inFences(lines);
    return lines.map((line, index) =>
      isCode[index] ? line : { ...line, text: line.text.replace(/(?<=["'(])[~@](?=\/assets\/)/g, '/src') },
    );
  },
};

export const dialect: Dialect = {
  text: [importedMarkdown, hero, aliases],
  rules: [
    modules,
    components({ blocks: { TabItem: tabItem }, element, value: propValue }),
    expressions,
    metaValue(/\{frontmatter\.([\w.]+)\}/y),
  ],
  components: COMPONENTS,
  componentsIn: MDX,
  frontMatter: landingIf('template', 'splash'),
  place(facts, { settings }) {
    const slug = slugOf(facts.path, facts.meta);
    const search = facts.search && facts.meta.pagefind !== 'false';
    return {
      search,
      ...(/(?:^|\/)index\.\w+$/.test(facts.path) && !facts.meta.slug
        ? movedTo(`${slug}/`, facts, settings.urls)
        : movedTo(slug || '/', facts, settings.urls)),
    };
  },
  pageEndings: MDX,
  tree: sidebar,
};
