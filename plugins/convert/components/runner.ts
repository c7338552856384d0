// Finds the component behind a directive token, and keeps a component from calling itself without end.
import type { Token } from 'markdown-it';
import { Failure } from '../../model/diagnostic.ts';
import { decodeEntities } from '../../model/escape.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Document } from '../context.ts';
import { placeOf } from '../origin.ts';
import { withValues } from '../templates/stand-ins.ts';
import { type ComponentCall, directiveCall, notedCall } from './call.ts';
import { keyOf, ownDefinition } from './definitions.ts';

export class ComponentCalls {
  readonly #document: Document;
  readonly #running: string[] = [];
  #count = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  /** Whether a directive of this name is a call. */
  knows(name: string): boolean {
    return (
      name.startsWith('@') || (!name.includes('.') && Boolean(ownDefinition(this.#document, directiveCall(name).name)))
    );
  }

  callIn({ info, meta }: Token): ComponentCall | undefined {
    const document = this.#document;
    const call = notedCall(document, info) ?? directiveCall(info);
    if (!info.startsWith('@') && !ownDefinition(document, call.name)) return undefined;
    // A template has escaped the arguments that it passes on.
    const plain = (value: string): string => withValues(document, meta?.isEscaped ? decodeEntities(value) : value);
    const props = Object.entries(call.props).map(([name, value]) => [name, plain(value)]);
    return { ...call, props: Object.fromEntries(props), args: call.args.map(plain) };
  }

  /** Runs `work`, which carries out what the component gives. */
  within<T>({ name }: ComponentCall, at: Token, work: () => T): T {
    if (this.#running.filter((one) => one === keyOf(name)).length >= LIMITS.nestedIncludes)
      throw new Failure(placeOf(at), `the component "${name}" calls itself without end`, 'take that call out of it');
    if (++this.#count > LIMITS.componentsPerPage)
      throw new Failure(placeOf(at), `the page calls more than the limit of ${LIMITS.componentsPerPage} components`);
    this.#running.push(keyOf(name));
    try {
      return work();
    } finally {
      this.#running.pop();
    }
  }
}
