// The one model of an API. Each language's reader fills it, and the views show it. It is plain data, and no view knows
// which reader made it.
import type { StringKey } from '../../config/strings.ts';
import type { Place } from '../model/diagnostic.ts';

export type Kind =
  | 'module'
  | 'namespace'
  | 'class'
  | 'interface'
  | 'enum'
  | 'function'
  | 'method'
  | 'constructor'
  | 'property'
  | 'attribute'
  | 'variable'
  | 'type'
  | 'operation'
  | 'webhook'
  | 'schema';

export type Language = 'python' | 'typescript' | 'http';

/** A piece of code. It links to the symbol that `target` names, if the site or an inventory has one. */
export interface Span {
  text: string;
  target?: string;
  color?: 'keyword' | 'string' | 'constant' | 'function' | 'type' | 'comment';
}

export type Code = (string | Span)[];

/** Markdown in the site's dialect, and where its first line was written. */
export interface Prose {
  text: string;
  place: Place;
}

/** Text as it is, or a word of the interface in the page's language. */
export type Label = string | { string: StringKey };

/** Shown as `head`, the parameters parted by commas, and `tail`. A long one gets a line for each parameter. */
export interface Signature {
  head: Code;
  parameters?: Code[];
  tail?: Code;
}

/** A parameter, a result, an exception, a property of an object, or an entry in a list of symbols. */
export interface Field {
  name?: string;
  /** The symbol that the name links to. */
  target?: string;
  /** Its id on the page, which is also a name that links can use. */
  anchor?: string;
  type?: Code;
  default?: Code;
  marks?: Label[];
  /** Short facts, such as its limits or its allowed values. */
  facts?: { label: Label; values: string[] }[];
  sections?: Section[];
}

export interface Sample {
  label?: string;
  language: string;
  text: string;
}

export type Section =
  | { type: 'text'; title?: Label; prose: Prose }
  | { type: 'fields'; title?: Label; fields: Field[] }
  /** `kind` is the name of a callout, such as `warning`. */
  | { type: 'callout'; kind: string; title: Label; sections: Section[] }
  /** Several samples are tabs. */
  | { type: 'code'; title?: Label; samples: Sample[] }
  | { type: 'group'; title: Label; sections: Section[] }
  /** Only the names of what it has from `owner`, in a fold. */
  | { type: 'names'; title: Label; owner: Code; fields: Field[] }
  | { type: 'fold'; title: Label; open?: boolean; sections: Section[] }
  | { type: 'tabs'; title?: Label; tabs: { label: Label; sections: Section[] }[] }
  /** A list of the symbol's members, by kind, each with its first sentence. */
  | { type: 'summary' }
  /** Another way to call the symbol. */
  | { type: 'signature'; signature: Signature }
  | { type: 'form'; request: RequestForm };

/** What it takes to send a request from the reader's browser. */
export interface RequestForm {
  method: string;
  /** With `{name}` for each parameter in it. */
  path: string;
  servers: string[];
  inputs: FormInput[];
  body?: { type: string; example: string };
}

export interface FormInput {
  name: string;
  /** A credential has the scheme that its header starts with, in place of a location. */
  in: 'path' | 'query' | 'header' | 'Bearer' | 'Basic';
  required?: boolean;
  isSecret?: boolean;
  example?: string;
}

export interface ApiSymbol {
  language: Language;
  kind: Kind;
  /** In full. It is what links call it, and its id on the page unless it has an `anchor`. */
  name: string;
  anchor?: string;
  /** Other names that lead to it, such as the place where it is defined. Any symbol's own name outranks them. */
  aliases?: string[];
  /** What its heading shows. */
  title: string;
  /** What the contents show, if not the title. */
  label?: string;
  /** In place of a heading, it gets only an entry in the contents, or nothing. Its members then take its level. */
  heading?: 'contents' | 'none';
  /** What stands before its title, if not its kind. */
  badge?: string;
  /** Such as `async`, `static` or deprecated. */
  marks?: Label[];
  /** Short lines under the signature, such as its bases, or the class that it is inherited from. */
  relations?: { label: Label; code: Code }[];
  signatures?: Signature[];
  sections: Section[];
  /** What stands beside the sections where there is room. */
  aside?: Section[];
  members?: ApiSymbol[];
  /** Members that other pages describe. They are only in its summary. */
  listed?: ApiSymbol[];
  /** Where it is defined. With `text`, its code is shown in a fold. */
  source?: Place & { text?: string };
}

export interface Fault {
  fault: string;
  hint?: string;
}

/** What a reader answers when it is asked for a name: the symbol, why there is none, or where to look. */
export type Answer =
  | { symbol: ApiSymbol }
  | Fault
  /** The name of an answer that has it among its members. */
  | { within: string };

/** A page that a `reference` setting gives. */
export interface ReferencePage {
  /** Below the reference's folder, ending in `.md`. */
  path: string;
  symbol: ApiSymbol;
  /** More front matter, such as `label`, `order` or `composer`. */
  meta?: object;
}

/** A name that only one reference has, for its own links. Readers see none of these. */
export const scopedName = (folder: string, name: string): string => `/${folder}:${name}`;
export const isScoped = (name: string): boolean => name.startsWith('/');
