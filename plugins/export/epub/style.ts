// The e-reader chooses the font, its size and often the colours. So sizes are relative, and backgrounds are
// translucent.
import { CALLOUT_COLORS, CODE_COLORS, COLORS } from '../design.ts';

const SHADE = 'rgba(128, 140, 160, 0.1)';
const LINE = `1px solid ${COLORS.rule}`;

const calloutRules = Object.entries(CALLOUT_COLORS).map(
  ([kind, { line }]) => `.callout.${kind} { border-color: ${line}; }\n.callout.${kind} > .label { color: ${line}; }`,
);
const codeRules = Object.entries(CODE_COLORS).map(([kind, color]) => `pre .${kind} { color: ${color}; }`);

export const styleSheet = (accent: string): string => `body { line-height: 1.45; overflow-wrap: break-word; }
h1, h2, h3, h4, h5, h6, .label, th, caption, figcaption { font-family: sans-serif; line-height: 1.25; }
h1, h2, h3, h4, h5, h6, .label, dt { page-break-after: avoid; }
h1 { color: ${accent}; font-size: 1.9em; margin: 1.5em 0 0.8em; padding-bottom: 0.25em; border-bottom: ${LINE}; }
h2 { font-size: 1.4em; margin: 1.5em 0 0.4em; }
h3, h4, h5, h6 { font-size: 1em; margin: 1.3em 0 0.3em; }
h3 { font-size: 1.15em; }
p { margin: 0.6em 0; }
a { color: ${accent}; text-decoration: none; }
sup, sub { line-height: 0; }
img { max-width: 100%; height: auto; }
code, kbd { font-family: monospace; font-size: 0.88em; }
kbd { border: ${LINE}; border-radius: 3px; padding: 0 0.25em; }
mark { background: ${COLORS.highlight}; color: #000; }
pre { margin: 0.8em 0; padding: 0.6em; background: ${SHADE}; white-space: pre-wrap; text-align: left; line-height: 1.35; }
pre code { font-size: 0.8em; }
pre .marked { background: rgba(255, 212, 59, 0.3); }
pre .number { color: ${COLORS.muted}; }
blockquote { margin: 0.8em 0; padding: 0 1em; border-left: 3px solid ${COLORS.rule}; }
dt, .label { font-weight: bold; margin: 0.8em 0 0.3em; }
dd { margin: 0 0 0 1.5em; }
ul, ol { margin: 0.6em 0; padding: 0 0 0 1.8em; }
.tight > li > p, li > .tight { margin: 0.15em 0; }
ul > .task { list-style: none; }
.reference { padding-left: 1.5em; text-indent: -1.5em; }
.center { text-align: center; }
.end { text-align: right; }
table { width: 100%; border-collapse: collapse; margin: 1em 0; font-size: 0.85em; }
th, td { border-top: ${LINE}; border-bottom: ${LINE}; padding: 0.1em 0.4em; vertical-align: top; }
th:not([class]) { text-align: start; }
th > p, td > p { margin: 0.25em 0; }
thead th { background: ${SHADE}; }
figure { margin: 1em 0; }
figure > p, figcaption { text-align: center; }
caption, figcaption { font-size: 0.85em; margin: 0.4em 0; }
hr { border: 0; border-top: ${LINE}; margin: 1.5em 0; }
.callout { margin: 1em 0; padding: 0.1em 0.9em; border-left: 3px solid; background: ${SHADE}; }
.notes { margin-top: 2em; border-top: ${LINE}; font-size: 0.85em; }
.cover { margin: 0; text-align: center; }
.cover img { max-height: 98vh; }
.title-page { margin-top: 25%; text-align: center; }
.title-page h1 { border: 0; font-size: 2.4em; margin: 0 0 0.4em; }
.subtitle { font: 1.3em sans-serif; margin-bottom: 2em; }
nav ol, .index ul { list-style: none; margin: 0.2em 0; padding: 0 0 0 1.2em; }
nav > ol, .index > ul { padding: 0; }
nav > ol > li { margin-top: 0.5em; }
[dir="rtl"] blockquote { border-left: 0; border-right: 3px solid ${COLORS.rule}; }
[dir="rtl"] .callout { border-left-width: 0; border-right-width: 3px; border-right-style: solid; }
[dir="rtl"] dd { margin: 0 1.5em 0 0; }
[dir="rtl"] ul, [dir="rtl"] ol { padding: 0 1.8em 0 0; }
[dir="rtl"] nav ol ol, [dir="rtl"] .index ul ul { padding: 0 1.2em 0 0; }

[dir="rtl"] .reference { padding: 0 1.5em 0 0; }
[dir="rtl"] .end { text-align: left; }
${calloutRules.join('\n')}
.callout.box { border: ${LINE}; background: none; }
${codeRules.join('\n')}
`;
