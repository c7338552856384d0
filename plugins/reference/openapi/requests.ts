// A request to copy, in three languages. Every value is quoted for its language, whatever it holds.
import type { RequestForm, Sample } from '../model.ts';
import { isMap, type Json } from './description.ts';
import { exampleText, isJson } from './examples.ts';

export interface Request {
  method: string;
  url: string;
  headers: [string, string][];
  body?: { type: string; value: Json; files: string[] };
}

const inShell = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;
const quoted = (text: string): string => JSON.stringify(text);
const indented = (text: string, margin: string): string => text.replaceAll('\n', `\n${margin}`);
const flat = (value: Json | undefined): string => (typeof value === 'string' ? value : JSON.stringify(value));

const WORDS_IN_PYTHON: Record<string, string> = { true: 'True', false: 'False', null: 'None' };
const inPython = (value: Json): string =>
  JSON.stringify(value, null, 4).replace(
    /"(?:\\.|[^"\\])*"|true|false|null/g,
    (found) => WORDS_IN_PYTHON[found] ?? found,
  );

/** The fields of a form, if the body is one. */
const formOf = ({ body }: Request): [string, string][] | undefined =>
  body && /form/i.test(body.type) && isMap(body.value)
    ? Object.entries(body.value).map(([name, value]) => [name, flat(value)])
    : undefined;

const isMultipart = ({ body }: Request): boolean => /^multipart/i.test(body?.type ?? '');

/** Each library sets the type of a form itself, with its boundary. */
const headersOf = (request: Request): [string, string][] =>
  request.body && !formOf(request) ? [...request.headers, ['Content-Type', request.body.type]] : request.headers;

function curl(request: Request): string {
  const { method, url, body } = request;
  const field = ([name, value]: [string, string]): string => {
    if (body?.files.includes(name)) return `--form ${inShell(`${name}=@FILE`)}`;
    return `${isMultipart(request) ? '--form-string' : '--data-urlencode'} ${inShell(`${name}=${value}`)}`;
  };
  const verb = method === 'GET' ? '' : method === 'HEAD' ? '--head ' : `-X ${method} `;
  const lines = [
    `curl ${/[[\]{}]/.test(url) ? '--globoff ' : ''}${verb}${inShell(url)}`,
    ...headersOf(request).map(([name, value]) => `-H ${inShell(`${name}: ${value}`)}`),
    ...(formOf(request)?.map(field) ?? (body ? [`--data-raw ${inShell(exampleText(body.value, body.type))}`] : [])),
  ];
  return lines.join(' \\\n  ');
}

function javascript(request: Request): string {
  const { method, url, body } = request;
  const form = formOf(request);
  const headers = headersOf(request);
  const appended = form?.map(
    ([name, value]) => `form.append(${quoted(name)}, ${body?.files.includes(name) ? 'file' : quoted(value)});\n`,
  );
  const start = appended
    ? `const form = new ${isMultipart(request) ? 'FormData' : 'URLSearchParams'}();\n${appended.join('')}`
    : '';
  const text = body && exampleText(body.value, body.type);
  const options = [
    method !== 'GET' && `method: ${quoted(method)}`,
    headers.length > 0 && `headers: ${JSON.stringify(Object.fromEntries(headers), null, 2)}`,
    body && text && `body: ${form ? 'form' : isJson(body.type) ? `JSON.stringify(${text})` : quoted(text)}`,
  ].flatMap((line) => (line ? `  ${indented(line, '  ')},\n` : []));
  return `${start}const response = await fetch(${quoted(url)}${options.length > 0 ? `, {\n${options.join('')}}` : ''});`;
}

function python(request: Request): string {
  const { method, url, body } = request;
  const form = formOf(request);
  const headers = headersOf(request);
  const part = ([name, value]: [string, string]): string =>
    `    ${quoted(name)}: ${body?.files.includes(name) ? 'open("FILE", "rb")' : `(None, ${quoted(value)})`},\n`;
  const content = (): string | undefined => {
    if (form)
      return isMultipart(request)
        ? `files={\n${form.map(part).join('')}}`
        : `data=${inPython(Object.fromEntries(form))}`;
    return (
      body &&
      (isJson(body.type) ? `json=${inPython(body.value)}` : `data=${quoted(exampleText(body.value, body.type))}`)
    );
  };
  const args = [
    quoted(method),
    quoted(url),
    headers.length > 0 && `headers=${inPython(Object.fromEntries(headers))}`,
    content(),
  ];
  return `import requests\n\nresponse = requests.request(\n${args.flatMap((arg) => (arg ? `    ${indented(arg, '    ')},\n` : [])).join('')})`;
}

/** The request that a form sends with its examples, and with a stand-in for each credential. */
export function requestOf({ method, path, servers, inputs }: RequestForm, body: Request['body']): Request {
  const used = inputs.filter(({ required }) => required);
  const at = (place: string): [string, string][] =>
    used
      .filter((input) => input.in === place)
      .map(({ name, example = '', isSecret }) => [name, isSecret ? 'YOUR_KEY' : example]);
  const filled = at('path').reduce(
    (text, [name, value]) => text.replaceAll(`{${name}}`, () => encodeURIComponent(value)),
    path,
  );
  const query = new URLSearchParams(at('query')).toString();
  const schemes = used.filter((input) => input.in === 'Bearer' || input.in === 'Basic');
  const credentials = schemes.slice(0, 1).map((one): [string, string] => ['Authorization', `${one.in} YOUR_TOKEN`]);
  const server = (servers[0] ?? '').replace(/\/$/, '').replace(/^(?!https?:)/, 'https://example.org');
  return { method, url: server + filled + (query && `?${query}`), headers: [...credentials, ...at('header')], body };
}

export const samplesOf = (request: Request): Sample[] => [
  { label: 'curl', language: 'bash', text: curl(request) },
  { label: 'JavaScript', language: 'javascript', text: javascript(request) },
  { label: 'Python', language: 'python', text: python(request) },
];
