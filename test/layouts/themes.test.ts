// Contrast in every built-in theme. `ALL_COLORS=1` tries each overlay with each theme, which takes minutes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { DARK_THEMES, OVERLAYS, THEMES } from '../../config/themes.ts';
import { hosted, visit } from '../support/browser.ts';
import { withDirectives } from '../support/showcase.ts';
import { built, page } from '../support/site.ts';

const ELEMENTS = withDirectives(`# Title

Text, [a link](/index.md), \`code\`, [\`linked code\`](/index.md), <kbd>Key</kbd>, <mark>marked</mark> and a note.[^a]
[Primary]{.text-primary} [Quiet]{.text-body-secondary} [One](/index.md){.btn .btn-primary} [Two](/index.md){.btn .btn-secondary}
[Three](/index.md){.btn .btn-outline-primary} [Four](/index.md){.btn .btn-outline-secondary}

## Heading

> A quote.

${['note', 'tip', 'important', 'warning', 'caution'].map((kind) => `::: ${kind}\n[Link](/index.md) \`code\`\n:::\n`).join('\n')}
| Part | [Hours](/index.md) |
|---|---|
| \`seal\` | 2 |

\`\`\`js title="a.js" {2}
// A comment
class Pump { run(rate = 2) { return /a/.test('b') && true; } }
\`\`\`

>> box-begin 0 A [box](/index.md)
Text.
>> box-end
>> fold-begin 0 1 0 A fold
Text.
>> fold-end
>> tabs-begin
>> tab One
Text.
>> tab Two
>> tabs-end

[^a]: A note.
`);
const ACCENTS = ['null', 'yellow', 'pink', '"#102030"'];

const variantsOf = (index: number) =>
  process.env.ALL_COLORS
    ? ['', ...OVERLAYS].flatMap((overlay, step) => [
        ['null', overlay],
        [ACCENTS[1 + ((index + step) % 3)], overlay],
      ])
    : [
        ['null', ''],
        [ACCENTS[1 + (index % 3)], OVERLAYS[index % OVERLAYS.length]],
      ];

const pages = THEMES.flatMap((theme, index) =>
  variantsOf(index).map(([accent, overlay], number) => ({
    theme,
    path: `${theme}/${number}`,
    modes:
      process.env.ALL_COLORS || DARK_THEMES.includes(theme)
        ? ['light', 'dark']
        : [['light', 'dark'][(index + number) % 2]],
    settings: `theme: ${theme}, accent: ${accent}${overlay && `, css_overlay: ${overlay}`}`,
  })),
);
const site = await built({
  '.composer.yml': 'announcement: "[News](index.md)"\nnav-left: [{ Home: index.md }]\nnav-top: [{ Home: index.md }]',
  'index.md': '# Home',
  ...Object.fromEntries(
    pages.map(({ path, settings }) => [`${path}.md`, page(`tags: [a]\ncomposer: { ${settings} }`, ELEMENTS)]),
  ),
});
const base = await hosted(site.output);

for (const colorScheme of ['light', 'dark'] as const)
  test(`every theme meets WCAG AA in ${colorScheme} mode`, async () => {
    const { page: tab } = await visit(base, {
      colorScheme,
      reducedMotion: 'reduce',
      viewport: { width: 1280, height: 800 },
    });
    await tab.addInitScript(axe.source);
    const faults = [];
    for (const { path, settings } of pages.filter(
      ({ theme, modes }) => modes.includes(colorScheme) && (colorScheme === 'dark' || !DARK_THEMES.includes(theme)),
    )) {
      await tab.goto(`${base}${path}.html`);
      const { violations } = await tab.evaluate<axe.AxeResults>(
        "axe.run({ runOnly: ['color-contrast'], resultTypes: ['violations'], preload: false })",
      );
      for (const { target, any } of violations.flatMap(({ nodes }) => nodes))
        faults.push(`${settings}: ${target} ${any[0]?.data.contrastRatio}`);
    }
    assert.equal(faults.join('\n'), '');
  });

test('the bars have the exact accent under "css_overlay: accent", and the accent colours buttons in any theme', async () => {
  const own = await built({
    '.composer.yml': 'theme: flatly\naccent: "#e91e63"\ncss_overlay: accent',
    'index.md': '[Go](index.md){.btn .btn-primary}',
  });
  const { page: tab } = await visit(await hosted(own.output));
  const fillOf = (selector) => tab.$eval(selector, (one) => getComputedStyle(one).backgroundColor);
  assert.equal(await fillOf('.top-bar'), 'rgb(233, 30, 99)');
  const [red, green] = (await fillOf('.btn')).match(/\d+/g).map(Number);
  assert.ok(red > 150 && green < 50);
});
