import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { fence, inDialect } from '../support/dialect.ts';
import { assertWellFormed, attributes, texts } from '../support/html.ts';
import { page, snapshot } from '../support/site.ts';

const TABS = `import Tabs from '@theme/Tabs';
import {
  TabItem,
} from '@theme/TabItem';

<Tabs
  values={[{label: 'Apples', value: 'a'}]}>
  <TabItem value="a">
    Some **fruit**.

    \`\`\`js
    eat();
    \`\`\`
  </TabItem>
  <TabItem value="b" label="__init__" default>In a line</TabItem>
</Tabs>

After.
`;

const JSX = `import logo from '@site/static/logo.svg';
import source from '!!raw-loader!./a.js';

export const Note = ({children}) => {
  const a = 1;

  return <b>{children}</b>;
};

# JSX {/* #own */}

{/* A comment

with a gap */}

<Note color="red">Kept</Note> and{' '}{frontMatter.tool}{/* gone */}, <Link to="/docs/tabs">linked</Link>.

<div className="wide" style={{marginTop: 4, color: 'red'}}>
    Still *Markdown*.
</div>

<img src={logo} /> ![](@site/static/logo.svg)

<Admonition type="tip" title="Hint">
Inside.
</Admonition>

<CodeBlock language="js">{source}</CodeBlock>

${fence('js', '// highlight-next-line', 'a', 'b', '/* highlight-start */', 'c', '/* highlight-end */')}`;

describe('MDX', async () => {
  const site = await inDialect('docusaurus', {
    'docs/index.mdx': `import Part from './_part.mdx';\n\n# Home\n\n<Part name="Ann" />\n\n${fence('js', "import a from 'b';")}`,
    'docs/_part.mdx': page('title: Not shown', "import Unused from 'x';\n\nHello, {props.name}."),
    'docs/tabs.md': TABS,
    'docs/wrapped.md': `${fence('mdx-code-block', '<Tabs>', '<TabItem value="One">')}\nText.\n\n${fence('mdx-code-block', '</TabItem>', '</Tabs>')}`,
    'docs/jsx.mdx': page('tool: Pump', JSX),
    'docs/html.mdx': `<details>\n<summary>A \`name\`</summary>\n${fence('', 'a')}<br/>\n## Next\n</details>\n\n{items.map((item) => (\n  <li>{item}</li>\n))}\n`,
    'docs/odd.mdx': page(
      'title: Short',
      `&nbsp;\n\n# Long\n\n<head>\n  <title>Tab</title>\n</head>\n\nA {'{'} b.\n\n<Tabs>\n<TabItem value="m" label={<b>Mac</b>}>M</TabItem>\n</Tabs>`,
    ),
    'docs/a.js': 'raw();\n',
    'static/logo.svg': '<svg/>',
  });

  test('an .mdx file is a page, whose imports go and whose imported Markdown is included', () => {
    assert.deepEqual(texts(site.page(), '.prose p'), ['Hello, Ann.']);
    assert.deepEqual(site.code('index.html'), ["import a from 'b';\n"]);
    assert.deepEqual(
      ['_part.html', '_part.mdx', 'index.mdx'].filter((path) => site.has(path)),
      [],
    );
  });

  test('<Tabs> are tabs, however they are indented or wrapped', () => {
    const $ = site.page('tabs.html');
    assert.deepEqual(texts($, '.prose .tabs'), ['Apples Some fruit. eat(); __init__ In a line']);
    assert.deepEqual(site.code('tabs.html'), ['eat();\n']);
    assert.deepEqual(texts($, '.prose > p'), ['After.']);
    assert.deepEqual(texts(site.page('wrapped.html'), '.prose .tabs'), ['One Text.']);
  });

  test('JSX is read as far as it can be without running it', () => {
    const $ = site.page('jsx.html');
    assertWellFormed(site.read('jsx.html'));
    assert.deepEqual(attributes($, '.prose h1', 'id'), ['own']);
    assert.equal(texts($, '.prose > p')[0], 'Kept and Pump, linked.');
    assert.deepEqual(attributes($, '.prose p a'), ['tabs.html']);
    assert.equal($('.wide').attr('style'), 'margin-top: 4px; color: red');
    assert.deepEqual(texts($, '.wide em, .callout-tip'), ['Markdown', 'Hint Inside.']);
    assert.deepEqual(attributes($, '.prose img', 'src'), Array(2).fill('_composer/files/static/logo.svg'));
  });

  test('HTML holds Markdown with no blank line around it, and code in braces is not shown', () => {
    assert.deepEqual(texts(site.page('html.html'), '.prose :is(summary > code, pre, h2, p, li)'), [
      'name',
      'a',
      'Next',
    ]);
  });

  test('code comes from raw imports, and magic comments mark its lines', () => {
    assert.deepEqual(site.code('jsx.html'), ['raw();\n', 'a\nb\nc\n']);
    assert.deepEqual(texts(site.page('jsx.html'), '.prose mark'), ['a', 'c']);
  });

  test('a spacer may stand before the title, <head> is not shown, and a label or a string may hold markup', () => {
    const shown = texts(site.page('odd.html'), '.prose :is(h1, p, .tab-title)');
    assert.deepEqual(shown.filter(Boolean), ['Long', 'A { b.', 'Mac', 'M']);
  });

  test('only what was not run is reported', () => {
    assert.deepEqual(site.warnings, []);
    assert.deepEqual(
      site.notices.map(({ subjects }) => subjects),
      [undefined, ['export Note', '<head>'], undefined],
    );
    assert.match(site.notices[2].message, /the component "Note" is not defined/);
  });
});

describe('the places of pages', async () => {
  const files = {
    'docs/intro.md': page(
      'slug: /',
      '# Intro\n\n[By file](02-guide/01-first-steps.md) [By address](/docs/guide/renamed)',
    ),
    'docs/02-guide/_category_.json': '{"label": "User guide", "position": 3}',
    'docs/02-guide/01-first-steps.md': '[Beside](renamed) [From the top](api/api.md)\n',
    'docs/02-guide/02-second.md': page('id: renamed\nsidebar_position: 0', '# Second'),
    'docs/api/api.md': '# The API\n',
    'docs/api/_category_.yml': 'position: 1\n',
    'docs/api/2031-01-news.md': '# News\n',
    'docs/taken.md': page('slug: /guide/renamed', '# Taken'),
  };
  const site = await inDialect('docusaurus', files);

  test('slug, id and number prefixes give the addresses, and links find them', () => {
    assert.deepEqual(attributes(site.page(), '.prose a'), ['guide/first-steps.html', 'guide/renamed.html']);
    assert.deepEqual(attributes(site.page('guide/first-steps.html'), '.prose a'), [
      'renamed.html',
      '../api/index.html',
    ]);
    assert.ok(site.has('api/2031-01-news.html'));
  });

  test("the address of a page's file leads on to the page", () => {
    assert.match(
      site.page('02-guide/02-second.html')('[http-equiv=refresh]').attr('content') ?? '',
      /guide\/renamed\.html/,
    );
  });

  test('categories have their labels and positions', () => {
    const labels = texts(site.page(), '.tree a').filter((label) => label !== 'Intro');
    assert.deepEqual(labels, ['The API', 'News', 'User guide', 'Second', 'First steps', 'Taken']);
  });

  test('a page whose address is taken stays where it is', () => {
    assert.ok(site.has('taken.html'));
    assert.deepEqual(site.warnings, [
      'docs/taken.md:undefined: the page cannot have the address "guide/renamed.html": "docs/02-guide/02-second.md" has it',
    ]);
  });

  test('a later build follows a new slug and label as a cold one does', async () => {
    const edits = { 'docs/taken.md': page('slug: /free', '# Taken'), 'docs/api/_category_.yml': 'label: Calls\n' };
    site.write(edits);
    await site.run('build');
    assert.ok(site.has('free.html'));
    assert.deepEqual(snapshot(site.output), snapshot((await inDialect('docusaurus', { ...files, ...edits })).output));
  });
});
