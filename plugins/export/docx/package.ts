// The files of a .docx, their types, and how they refer to each other.
import { remember } from '../../model/lazy.ts';
import { element, type Xml, xmlFile } from '../xml.ts';
import { type Parts, zip } from '../zip.ts';
import { SCHEMAS } from './markup.ts';

const WORD_TYPES = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const RELATIONS_TYPE = 'application/vnd.openxmlformats-package.relationships+xml';

export const relationsPath = (part: string): string => part.replace(/[^/]*$/, '_rels/$&.rels');

/** The relationships of one part. */
export class Relations {
  readonly #byTarget = new Map<string, { Id: string; Type: string; Target: string; TargetMode?: string }>();

  /** Returns the relationship id. */
  to(type: string, target: string, mode?: 'External'): string {
    const relation = () => ({ Id: `rId${this.#byTarget.size + 1}`, Type: type, Target: target, TargetMode: mode });
    return remember(this.#byTarget, target, relation).Id;
  }

  get xml(): Xml {
    const relations = [...this.#byTarget.values()].map((relation) => element('Relationship', relation));
    return element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, relations);
  }
}

export class Package {
  readonly #parts: Parts = {};
  readonly #types = new Map<string, string>();

  add(path: string, type: string, content: string | Uint8Array): void {
    this.#parts[path] = content;
    this.#types.set(path, type);
  }

  /** A part of one of Word's own kinds, such as `styles`. */
  addWordPart(path: string, kind: string, root: Xml): void {
    this.add(path, `${WORD_TYPES}.${kind}+xml`, xmlFile(root));
  }

  addRelations(part: string, relations: Xml): void {
    this.#parts[relationsPath(part)] = xmlFile(relations);
  }

  get bytes(): Uint8Array {
    const types = element(
      'Types',
      { xmlns: `${SCHEMAS}/package/2006/content-types` },
      element('Default', { Extension: 'rels', ContentType: RELATIONS_TYPE }),
      element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
      [...this.#types].map(([path, type]) => element('Override', { PartName: `/${path}`, ContentType: type })),
    );
    return zip({ '[Content_Types].xml': xmlFile(types), ...this.#parts });
  }
}
