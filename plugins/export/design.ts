// The measures and colours that all formats share.
import type { CalloutKind, CodeColor, Paper } from './model.ts';

export const POINTS_PER_PIXEL = 0.75;

interface PageSize {
  width: number;
  height: number;
  /** At the left and at the right. */
  side: number;
  top: number;
  bottom: number;
}

/** In points. */
export const PAGES: Record<Paper, PageSize> = {
  a4: { width: 595.3, height: 841.9, side: 80, top: 84, bottom: 84 },
  letter: { width: 612, height: 792, side: 88, top: 80, bottom: 80 },
  a5: { width: 419.5, height: 595.3, side: 48, top: 60, bottom: 56 },
};

/** The room for text, in points. */
export function textArea(paper: Paper): { width: number; height: number } {
  const { width, height, side, top, bottom } = PAGES[paper];
  return { width: width - 2 * side, height: height - top - bottom };
}

/** Leaves room for a heading above the tallest image, and for its caption. */
const TALLEST_IMAGE = 0.8;

/** The size of an image in points, made smaller if it would not fit in `share` of the text's width. */
export function fitted(image: { width: number; height: number }, paper: Paper, share = 1): typeof image {
  const room = textArea(paper);
  const scale = Math.min(
    POINTS_PER_PIXEL,
    (room.width * share) / image.width,
    (room.height * TALLEST_IMAGE) / image.height,
  );
  return { width: image.width * scale, height: image.height * scale };
}

const ACCENT = '#1f4e8c';
/** The highest luminance at which small text is still readable on white. */
const LIGHTEST = 0.15;

/** The site's accent, `#rrggbb`, made as dark as paper needs it. */
export function inkOf(accent = ACCENT): string {
  const channels = [1, 3, 5].map((at) => Number.parseInt(accent.slice(at, at + 2), 16));
  const [red = 0, green = 0, blue = 0] = channels.map((value) => (value / 255) ** 2.2);
  const darker = Math.min(1, (LIGHTEST / (0.21 * red + 0.72 * green + 0.07 * blue)) ** (1 / 2.2));
  return `#${channels
    .map((value) =>
      Math.round(value * darker)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

export const COLORS = {
  muted: '#59636e',
  rule: '#d1d7de',
  /** Behind code, and the head of a table. */
  shade: '#f5f6f8',
  /** Behind marked text and marked lines of code. */
  highlight: '#fff3bf',
};

export const CODE_COLORS: Record<CodeColor, string> = {
  comment: '#59636e',
  keyword: '#8428b8',
  string: '#14682f',
  constant: '#0a55b0',
  function: '#3b44c2',
  type: '#914300',
  tag: '#b01e3c',
};

/** `line` is for the border and the title. */
export const CALLOUT_COLORS: Record<CalloutKind, { line: string; fill: string }> = {
  note: { line: '#0a55b0', fill: '#f1f6fc' },
  tip: { line: '#14682f', fill: '#f1f8f3' },
  important: { line: '#6f35b5', fill: '#f7f3fc' },
  warning: { line: '#8a5a00', fill: '#fdf8ec' },
  caution: { line: '#b01e3c', fill: '#fdf3f4' },
  danger: { line: '#b01e3c', fill: '#fdf3f4' },
  box: { line: '#59636e', fill: '#fafbfc' },
};
