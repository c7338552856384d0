// `++ctrl+alt+del++`, and `++"My Key"++` for a label of one's own.
import type { Extension } from '../../convert/context.ts';
import { addPhrase } from './phrase.ts';

const KEY = /[\w-]+|"[^"\n]+"|'[^'\n]+'/g;
const KEYS = new RegExp(`(?<![\\w+])\\+\\+((?:${KEY.source})(?:\\+(?:${KEY.source})){0,20})\\+\\+`, 'y');

/** The keys whose label is not their name. */
const LABELS = new Map(
  Object.entries({
    '↑': 'up arrow-up',
    '↓': 'down arrow-down',
    '←': 'left arrow-left',
    '→': 'right arrow-right',
    '+': 'plus',
    '-': 'minus hyphen',
    '=': 'equal',
    ',': 'comma',
    '.': 'period',
    ':': 'colon',
    ';': 'semicolon',
    '/': 'slash',
    '\\': 'backslash',
    '|': 'bar pipe',
    '?': 'question',
    '!': 'exclam exclamation',
    '`': 'grave grave-accent',
    '~': 'tilde',
    _: 'underscore',
    '<': 'less lt less-than',
    '>': 'greater gt greater-than',
    '[': 'bracket-left open-bracket',
    ']': 'bracket-right close-bracket',
    '{': 'brace-left open-brace',
    '}': 'brace-right close-brace',
    "'": 'single-quote',
    '"': 'double-quote dblquote',
    Ctrl: 'control',
    Cmd: 'command',
    Option: 'opt',
    Win: 'windows',
    Esc: 'escape',
    Del: 'delete',
    Ins: 'insert',
    Enter: 'return',
    Space: 'spc',
    'Page Up': 'pg-up',
    'Page Down': 'pg-dn page-dn',
  }).flatMap(([label, names]) => names.split(' ').map((name): [string, string] => [name, label])),
);

function labelOf(key: string): string {
  if (/^["']/.test(key)) return key.slice(1, -1);
  const name = key.toLowerCase().replaceAll('_', '-');
  return LABELS.get(name) ?? name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

export const keys: Extension = (md) =>
  addPhrase(md, 'keys', KEYS, (state, [, typed = '']) => {
    for (const { 0: key, index } of typed.matchAll(KEY)) {
      if (index > 0) state.pending += '+';
      state.push('kbd_open', 'kbd', 1);
      state.push('text_special', '', 0).content = labelOf(key);
      state.push('kbd_close', 'kbd', -1);
    }
  });
