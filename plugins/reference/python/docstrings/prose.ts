// The running text of a docstring. It is Markdown, but for doctests and the usual bits of reStructuredText.
import { readableName } from '../../../model/title.ts';
import type { Section } from '../../model.ts';
import { dedent, endOfIndented, inFences, isBlank, type Row } from './parts.ts';

const DIRECTIVE = /^\.\. +([\w-]+):: *(.*)$/;
const ROLE = /:(?:py:)?(?:class|func|meth|attr|mod|obj|data|exc|const|any):`([~!]?)([^`<]{1,200}?)(?: *<([^`>]+)>)?`/;
const REFERENCE = /(?<![\w\]])\[([^[\]]{1,200})\]\[([\w.]*)\]/;
const ADDRESS = /`([^`<]{1,200}?) <(https?:[^`>\s]+)>`__?/;
const PHRASE = new RegExp([ROLE, ADDRESS, REFERENCE, /``.*?``|`[^`]*`/].map(({ source }) => source).join('|'), 'g');

export interface ProseScope {
  file: string;
  /** The full name for one that a link in the docstring gives. */
  qualify(name: string): string;
}

function withLinks(text: string, { qualify }: ProseScope, whole: string): string {
  return text.replace(PHRASE, (typed: string, ...[sign, shown, named, words, address, label, name]: string[]) => {
    if (address) return `[${words}](${address})`;
    if (shown) {
      const code = `\`${sign === '~' ? shown.replace(/.*\./, '') : shown.replace(/^\./, '')}\``;
      return sign === '!' ? code : `[${code}][${qualify((named ?? shown).replace(/^\.|\(\)$/g, ''))}]`;
    }
    const written = name || label?.replaceAll('`', '');
    const full =
      written && !whole.includes(`[${written}]:`) && qualify(name === '.' ? `.${label?.replaceAll('`', '')}` : written);
    return full && full !== written ? `[${label}][${full}]` : typed;
  });
}

function directiveSection(name: string, argument: string, body: Row[], scope: ProseScope, line: number): Section {
  const content = body.filter(({ text }, index) => index > 3 || !/^:[\w-]+:(?: |$)/.test(text));
  if (/^(?:code(?:-block)?|sourcecode|doctest|math)$/.test(name)) {
    const text = content.map((row) => row.text).join('\n');
    return {
      type: 'code',
      samples: [
        {
          language: name === 'math' ? 'latex' : argument || 'python',
          text: (name === 'math' ? argument + text : text).trim(),
        },
      ],
    };
  }
  const isTitled = /^(?:version\w+|deprecated|admonition)$/.test(name);
  const title =
    name === 'admonition'
      ? argument
      : `${readableName(name.replace(/^version|^see/, '$& '))} ${isTitled ? argument : ''}`;
  const rows = isTitled ? content : [{ text: argument, line }, ...content];
  return {
    type: 'callout',
    kind: name === 'deprecated' ? 'warning' : name,
    title: title.trim(),
    sections: proseSections(rows, scope),
  };
}

export function proseSections(rows: Row[], scope: ProseScope): Section[] {
  const sections: Section[] = [];
  const isCode = inFences(rows);
  const whole = rows.map(({ text }) => text).join('\n');
  let pending: Row[] = [];
  const flush = (...after: Section[]): void => {
    const start = pending.findIndex((row) => !isBlank(row));
    const text = pending
      .slice(start)
      .map((row) => row.text)
      .join('\n')
      .trimEnd();
    if (start >= 0)
      sections.push({ type: 'text', prose: { text, place: { file: scope.file, line: pending[start]?.line } } });
    sections.push(...after);
    pending = [];
  };
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Row;
    const [, name, argument = ''] = DIRECTIVE.exec(row.text) ?? [];
    let end = index + 1;
    if (isCode[index]) pending.push(row);
    else if (row.text.startsWith('>>>')) {
      while (!isBlank(rows[end]) || rows[end + 1]?.text.startsWith('>>>')) end++;
      const text = rows.slice(index, end).map((one) => one.text.replace(/ *# doctest:.*|^<BLANKLINE>$/, ''));
      flush({ type: 'code', samples: [{ language: 'pycon', text: text.join('\n') }] });
    } else if (name) {
      end = endOfIndented(rows, end);
      flush(directiveSection(name, argument, dedent(rows.slice(index + 1, end)), scope, row.line));
    } else pending.push({ ...row, text: withLinks(row.text, scope, whole).replace(/(?<=\w)::$/, ':') });
    index = end - 1;
  }
  flush();
  return sections;
}
