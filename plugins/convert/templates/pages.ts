// `markdown.templates`: a page passes through Nunjucks before its Markdown is read.
import { asSwitch } from '../../model/data.ts';
import { asDirective, type ComponentCall, callInfo } from '../components/call.ts';
import { ownDefinition } from '../components/definitions.ts';
import type { Document, Line } from '../context.ts';
import type { TextRule } from '../text-rules.ts';
import type { PlacedPoint } from './engine.ts';
import { templateEngine } from './engine-loader.ts';
import { asText } from './stand-ins.ts';

const MARK = /\0(\d+)\0/g;

export const isTemplated = ({ settings, meta, dialect }: Document): boolean =>
  settings.markdown.templates && asSwitch(meta.templates ?? 'true') !== false && !dialect.isLiteral?.(meta);

/** A call in the manner of a function. Nunjucks passes named arguments as a last, marked, object. */
export function functionCall(name: string, values: unknown[]): ComponentCall {
  const last = values.at(-1);
  const hasNames = typeof last === 'object' && last !== null && '__keywords' in last;
  const props = Object.entries(hasNames ? last : {}).flatMap(([key, value]) =>
    key === '__keywords' ? [] : [[key, String(value ?? '')]],
  );
  const args = (hasNames ? values.slice(0, -1) : values).map(String);
  return { name, part: 'whole', props: Object.fromEntries(props), args, spelling: { begin: name, end: '' } };
}

/** Braces around a name that the page knows nothing of are more likely meant for the reader. */
function missing({ place, typed = '' }: PlacedPoint, text: string, document: Document): string {
  const name = /[\p{L}_][\p{L}\p{N}_]*/u.exec(typed)?.[0] ?? '';
  const { values, data } = document.settings;
  const isKnown =
    name === 'page' ||
    name in values ||
    name in data ||
    new RegExp(`\\b(?:for|set|macro)\\b[^%]*\\b${name}\\b`).test(text);
  const hint = 'give it a value or a "default" filter, or put {% raw %} and {% endraw %} around it';
  document.problems.notice(
    place,
    `these have no value, and ${isKnown ? 'show nothing' : 'stay as typed'}`,
    hint,
    typed,
  );
  return isKnown ? '' : typed;
}

export const templates: TextRule = {
  mark: /\{[{%#]/,
  rewrite(lines, { document, source }) {
    const { Engine, isSafe, safe } = templateEngine();
    const { files, problems } = document;
    const text = lines.map((line) => `${line.text}\n`).join('');
    const load = (name: string): { file: string; text: string; lines?: Line[] } | undefined => {
      if (name === source.file) return { file: name, text, lines };
      const paths = [name, `/${name}`].map((path) => files.resolve(path, source.file));
      const file = [...paths, ...(document.dialect.includePaths?.(name, document) ?? [])].find(files.exists);
      if (file) document.linkBases.set(file, source.file);
      return file ? { file, text: files.text(file, problems) } : undefined;
    };
    const mark = (point: number): string => `\0${point}\0`;
    const show = (value: unknown, point: number): string => {
      if (value === undefined) return mark(point) + missing(engine.points[point] as PlacedPoint, text, document);
      return mark(point) + (isSafe(value) ? String(value) : asText(document, String(value ?? '')));
    };
    const engine: InstanceType<typeof Engine> = new Engine(document, { load, autoescape: false, mark, show });
    for (const [, name = ''] of text.matchAll(/\{\{-?\s*(\w+)\(/g))
      if (!document.functions.has(name) && ownDefinition(document, name))
        engine.define(name, (...values) => safe(asDirective(callInfo(document, functionCall(name, values)))));

    let at = { file: source.file, line: source.line };
    return engine
      .render(source.file)
      .replace(/\n$/, '')
      .split('\n')
      .map((output) => {
        const [first] = output.matchAll(MARK);
        const { file = at.file, line = at.line } = engine.points[Number(first?.[1])]?.place ?? {};
        at = { file, line };
        return { ...at, text: output.replace(MARK, '') };
      });
  },
};
