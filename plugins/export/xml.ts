import { escapeHtml, printable } from '../model/escape.ts';

/** A branded type for markup, so the compiler catches any string that has not been escaped by `text`. */
export type Xml = string & { readonly isMarkup: true };

/** What is false or undefined is left out, so that a part can be written as `condition && part`. */
export type Content = Xml | false | undefined | readonly Content[];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const text = (value: string): Xml => escapeHtml(printable(value)) as Xml;

/** For what is XML already, such as a part of a reference document. */
export const verbatim = (markup: string): Xml => markup as Xml;

export function join(content: Content): Xml {
  if (typeof content === 'string') return content;
  // Adding strings copies nothing, where Array.join would copy the text again at each level of nesting.
  let joined = '';
  for (const part of content || []) joined += join(part);
  return verbatim(joined);
}

function attributeList(attributes: Attributes): string {
  let list = '';
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) list += ` ${name}="${text(String(value))}"`;
  }
  return list;
}

export function element(name: string, attributes: Attributes = {}, ...content: Content[]): Xml {
  const opening = name + attributeList(attributes);
  const inner = join(content);
  return verbatim(inner ? `<${opening}>${inner}</${name}>` : `<${opening}/>`);
}

/** An element with no attributes. */
export const wrap = (name: string, ...content: Content[]): Xml => element(name, {}, content);

export const xmlFile = (root: Xml): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
