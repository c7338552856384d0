// The part of a file between two comments that name it. Each tool spells those in its own way.
import type { Line } from '../../convert/context.ts';
import { Failure } from '../../model/diagnostic.ts';
import { didYouMean } from '../../model/suggest.ts';

export interface Marker {
  name: string;
  isEnd: boolean;
}

export interface MarkerSyntax {
  /** What the tool calls such a part. */
  noun: string;
  /** For each line, the marker that it is. */
  markersIn(lines: Line[]): (Marker | undefined)[];
  /** How to mark a part of this name. */
  hint(name: string): string;
  /** All parts of one name are taken, and they may nest. Otherwise it is the first. */
  repeats?: boolean;
  /** The markers of other parts stay in. */
  keepsMarkers?: boolean;
  /** What else a name may stand for. */
  otherwise?(lines: Line[], name: string): Line[] | undefined;
}

/** A part that is never ended runs to the end of the file. */
export function markedPart(lines: Line[], name: string, syntax: MarkerSyntax): Line[] {
  const markers = syntax.markersIn(lines);
  let part: Line[] | undefined;
  let depth = 0;
  for (const [index, line] of lines.entries()) {
    const marker = markers[index];
    if (depth > 0 && marker?.name === name && marker.isEnd) {
      if (!syntax.repeats) break;
      depth--;
    } else if (depth > 0 && (!marker || syntax.keepsMarkers)) part?.push(line);
    if (marker?.name === name && !marker.isEnd) {
      part ??= [];
      depth++;
    }
  }
  part ??= syntax.otherwise?.(lines, name);
  if (part) return part;
  const others = markers.flatMap((marker) => (marker?.name && marker.name !== name ? marker.name : []));
  const hint = didYouMean(name, others) ?? syntax.hint(name);
  throw new Failure(undefined, `no ${syntax.noun} "${name}" in "${lines[0]?.file}"`, hint);
}
