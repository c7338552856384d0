// Gives a translation the ids of its original's headings too, so that a link finds its heading in every language.
import { escapeHtml } from '../model/escape.ts';
import { hash } from '../model/hash.ts';
import { remember } from '../model/lazy.ts';
import { type PageRecord, packBody, unpackBody } from '../model/record.ts';
import { slotMark } from '../model/slot.ts';
import { matchHeadings } from './heading-match.ts';

/** The extra ids of each heading, by its own id. Those under the empty id go at the top of the text. */
type ExtraIds = Map<string, string[]>;

function withIds(blob: Uint8Array, further: ExtraIds): Uint8Array {
  const body = unpackBody(blob);
  const spans = new Map(
    [...further].map(([own, ids]) => [escapeHtml(own), ids.map((id) => `<span id="${escapeHtml(id)}"></span>`)]),
  );
  const after = (found: string, id = ''): string => found + (spans.get(id)?.join('') ?? '');
  const html = body.html
    .replace(/<(?:h[1-6]|div)\b[^<>]*? id="([^"]+)"[^<>]*>/g, after)
    .replace(slotMark({ type: 'start' }), (mark) => after(mark));
  return packBody({ ...body, html });
}

/** The ids are added after conversion, so editing an original never reconverts its translation. */
export class OriginalAnchors {
  readonly #made = new WeakMap<PageRecord, { original: PageRecord; record: PageRecord }>();
  readonly #bodies = new Map<string, { key: string; further: ExtraIds }>();

  #derive(translation: PageRecord, original: PageRecord): PageRecord {
    const taken = new Set(translation.anchors);
    const matches = matchHeadings(original.outline ?? [], translation.outline ?? []);
    const missing = [...matches].filter(([id]) => !taken.has(id));
    if (missing.length === 0 || translation.bodyKey === '') return translation;

    const further: ExtraIds = new Map();
    for (const [id, { to }] of missing) remember(further, to, () => []).push(id);
    const bodyKey = hash(translation.bodyKey, JSON.stringify([...further]));
    this.#bodies.set(bodyKey, { key: translation.bodyKey, further });
    // A link that reaches only the enclosing section is not dead, but is still reported.
    const exact = missing.filter(([, match]) => match.exact).map(([id]) => id);
    return { ...translation, bodyKey, anchors: [...translation.anchors, ...exact] };
  }

  /** Returns the same object while both pages are unchanged, since a new object makes links be checked again. */
  recordOf(translation: PageRecord, original: PageRecord): PageRecord {
    const known = this.#made.get(translation);
    const record = known?.original === original ? known.record : this.#derive(translation, original);
    this.#made.set(translation, { original, record });
    return record;
  }

  /** Reads a blob, which may be the body of a record that was made here. */
  blob(key: string, read: (key: string) => Uint8Array): Uint8Array {
    const body = this.#bodies.get(key);
    return body ? withIds(read(body.key), body.further) : read(key);
  }
}
