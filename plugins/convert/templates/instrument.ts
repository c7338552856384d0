// Puts calls into a template that tell which line it has reached. Nunjucks itself does not know that of a fault while it
// runs, or of its output, and would let a loop go on until memory runs out.

/** Nunjucks' own `{#` would take a heading's `{#id}` for a comment. */
export const COMMENT_TAGS = { commentStart: '\0{', commentEnd: '}\0' };

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const PIECE = new RegExp(
  [
    String.raw`\{%-?\s*(?:raw|verbatim)\s*-?%\}(?<raw>.*?)\{%-?\s*end(?:raw|verbatim)\s*-?%\}`,
    String.raw`(?<comment>\{#[\s-].*?#\})`,
    String.raw`(?<tag>\{%(?:${STRING}|[^%]|%(?!\})){0,10000}?%\})`,
    String.raw`\{\{(?<open>-?)(?<code>(?:${STRING}|[^}]|\}(?!\})){0,10000}?)(?<close>-?)\}\}`,
  ].join('|'),
  'gs',
);
const TAGS_ALONE = /^[ \t]*((?:\{%(?:[^%\n]|%(?!\}))*%\}[ \t]*)+)\n/gm;

export interface Point {
  /** Counted from 0. */
  row: number;
  /** The length of the text that follows, which is output as it stands. */
  length: number;
  /** Set for `{{ … }}`. */
  typed?: string;
}

const hidden = (text: string): string =>
  COMMENT_TAGS.commentStart + text.replace(/[^\n]/g, '') + COMMENT_TAGS.commentEnd;

/** `number` notes a point and gives its number, which `__text`, `__tag` and `__value` are then called with. */
export function instrument(written: string, number: (point: Point) => number): string {
  let row = 0;
  const advance = <T>(text: string, result: T): T => {
    row += text.split('\n').length - 1;
    return result;
  };
  const lines = (text: string, quote: (line: string) => string): string =>
    text
      .split('\n')
      .map((line, index) =>
        line.replace(
          /[^\s\0](?:.*[^\s\0])?/,
          (words) => `{{ __text(${number({ row: row + index, length: line.length })}) }}${quote(words)}`,
        ),
      )
      .join('\n');
  // A line of tags leaves no blank line, which would end a table or a list.
  const plain = (text: string): string => advance(text, lines(text, (line) => line).replaceAll('\0\n', hidden('\n')));
  const text = written.replace(TAGS_ALONE, (line, tags: string) =>
    /^\{%-|-%\}\s*$/.test(tags) ? line : `${tags.trimEnd()}\0\n`,
  );

  let result = '';
  let position = 0;
  for (const { 0: typed, index, groups: { raw, comment, tag, open, code, close } = {} } of text.matchAll(PIECE)) {
    result += plain(text.slice(position, index));
    position = index + typed.length;
    if (raw !== undefined) {
      const quoted = lines(raw, (line) => `{{ ${JSON.stringify(line)} | safe }}`);
      result += quoted.replace(/^\0\n/, hidden('\n')).replaceAll('\0\n', '\n');
    } else if (comment) result += hidden(comment);
    else if (tag) result += `{{${tag[2] === '-' ? '-' : ''} __tag(${number({ row, length: 0 })}) }}${tag}`;
    else result += `{{${open} __value(__tag(${number({ row, length: 0, typed })}, true), (${code})) ${close}}}`;
    advance(typed, undefined);
  }
  return result + plain(text.slice(position));
}
