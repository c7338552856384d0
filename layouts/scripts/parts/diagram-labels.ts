// Mermaid colours labels for the page's mode, whatever fill the author has given the shape behind them.
import { contrast, type Rgb } from '../../../plugins/model/color.ts';

const READABLE = 4.5;
const [BLACK, WHITE]: [Rgb, Rgb] = [
  [0, 0, 0],
  [255, 255, 255],
];

const paint = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

/** What shows when CSS colours, each with an opacity, are painted over one another. */
function blend(...layers: [color: string, opacity?: number][]): Rgb {
  if (!paint) return WHITE;
  for (const [color, opacity = 1] of [['#fff'] as const, ...layers]) {
    // A canvas ignores `none` and gradients, and would paint with the previous colour.
    paint.fillStyle = 'transparent';
    Object.assign(paint, { fillStyle: color, globalAlpha: opacity }).fillRect(0, 0, 1, 1);
  }
  const [red = 0, green = 0, blue = 0] = paint.getImageData(0, 0, 1, 1).data;
  return [red, green, blue];
}

function covers(shape: SVGGeometryElement, point: DOMPoint): boolean {
  return shape.isPointInFill(point.matrixTransform(shape.getScreenCTM()?.inverse()));
}

/** The fills of the shapes under the middle of a label, and the backgrounds of its own boxes. */
function layersBehind(label: Element, shapes: SVGGeometryElement[]): [string, number?][] {
  const { x, y, width, height } = label.getBoundingClientRect();
  const middle = new DOMPoint(x + width / 2, y + height / 2);
  const fills = shapes
    .filter((shape) => covers(shape, middle))
    .map((shape) => getComputedStyle(shape))
    .map(({ fill, fillOpacity, opacity }): [string, number] => [fill, Number(fillOpacity) * Number(opacity)]);
  const boxes: [string][] = [];
  for (let box: Element | null = label; box instanceof HTMLElement; box = box.parentElement)
    boxes.unshift([getComputedStyle(box).backgroundColor]);
  return [...fills, ...boxes];
}

const holdsText = ({ childNodes }: Element): boolean =>
  [...childNodes].some((node) => node instanceof Text && node.data.trim() !== '');

/** Turns each label that is hard to read black or white. The diagram has to be laid out. */
export function makeLabelsReadable(svg: SVGSVGElement): void {
  const page = getComputedStyle(document.body).backgroundColor;
  const shapes: SVGGeometryElement[] = [];
  const changes: (() => void)[] = [];
  // In the order of painting, so that only the shapes before a label count.
  for (const element of svg.querySelectorAll<HTMLElement | SVGElement>(':not(style, title, desc, defs *, marker *)')) {
    if (element instanceof SVGGeometryElement) shapes.push(element);
    if (!holdsText(element)) continue;
    const property = element instanceof SVGElement ? 'fill' : 'color';
    const behind = blend([page], ...layersBehind(element, shapes));
    if (contrast(blend([getComputedStyle(element)[property]]), behind) >= READABLE) continue;
    const color = contrast(BLACK, behind) > contrast(WHITE, behind) ? '#000' : '#fff';
    changes.push(() => element.style.setProperty(property, color, 'important'));
  }
  // Colours change after all measuring, since each change would force a new layout.
  for (const change of changes) change();
}
