// The three columns on the grid of 12.
import { button, draggable, element, type Panel, source } from './elements.ts';

const NAMES = ['Tree', 'Text', 'Contents'];
const GRID = 12;
const TEXT = 1;

export function columns(panel: Panel, isWide: boolean): HTMLElement {
  const title = isWide ? 'Wide' : 'Narrow';
  const keys = isWide ? ['cols.order', 'cols.size'] : ['cols.reorder', 'cols.resize'];
  const settings = keys.map((key) => panel.state.settings[key]);
  const [order = [], size = []] = settings.map((setting) => setting?.value as number[]);
  const widthOf = (column: number): number => (order[column] ? (size[column] ?? 0) : 0);
  const shown = [0, 1, 2].filter(widthOf).sort((a, b) => (order[a] ?? 0) - (order[b] ?? 0));

  const apply = (...lists: number[][]): void => {
    const values = keys.flatMap((key, index) =>
      String(lists[index]) === String([order, size][index]) ? [] : { path: key.split('.'), value: lists[index] },
    );
    if (values.length > 0) panel.send({ type: 'set', values });
  };
  const swap = (column: number, other: number | undefined): void => {
    if (other !== undefined) apply(order.with(column, order[other] ?? 0).with(other, order[column] ?? 0), size);
  };
  /** When wide, the columns share one row: what one gains, the `first` gives, and then the others. */
  function resize(column: number, wanted: number, first?: number): void {
    const sizes = size.with(column, Math.max(Number(column === TEXT), Math.min(GRID, Math.round(wanted) || 0)));
    const others = shown
      .filter((one) => one !== column)
      .sort((a, b) => Number(b === first) - Number(a === first) || widthOf(b) - widthOf(a));
    let excess = isWide ? [column, ...others].reduce((sum, one) => sum + (sizes[one] ?? 0), -GRID) : 0;
    for (const other of others) {
      const taken = Math.min(excess, (sizes[other] ?? 0) - Number(other === TEXT));
      sizes[other] = (sizes[other] ?? 0) - taken;
      excess -= taken;
    }
    apply(order[column] ? order : order.with(column, [1, 2, 3].find((place) => !order.includes(place)) ?? 3), sizes);
  }

  const blocks: HTMLElement[] = shown.map((column, index) => {
    const onkeydown = ({ key }: KeyboardEvent): void =>
      swap(column, shown[index + ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? GRID)]);
    const label = `Move ${NAMES[column]}, ${title.toLowerCase()}`;
    const handle = button(
      `${title} ${column}`,
      { 'aria-label': label, title: 'Drag, or press ← or →', onkeydown },
      NAMES[column],
    );
    draggable(
      handle,
      () => blocks,
      (at) => swap(column, shown[at]),
    );
    const edge = element('span', { class: 'edge' });
    const block = element(
      'div',
      { style: `grid-column: span ${widthOf(column)}`, 'data-column': column },
      handle,
      (!isWide || index < shown.length - 1) && edge,
    );
    const reached = ({ clientX }: PointerEvent): number =>
      ((clientX - block.getBoundingClientRect().left) / bar.clientWidth) * GRID;
    edge.addEventListener('pointerdown', ({ pointerId }) => edge.setPointerCapture(pointerId));
    edge.addEventListener('pointermove', (event) => {
      if (edge.hasPointerCapture(event.pointerId))
        edge.style.translate = `${((Math.round(reached(event)) - widthOf(column)) * bar.clientWidth) / GRID}px`;
    });
    edge.addEventListener('pointerup', (event) => resize(column, reached(event), shown[index + 1]));
    return block;
  });
  const bar = element('div', { class: 'columns' }, ...blocks);

  const widths = NAMES.map((name, column) => {
    const input: HTMLInputElement = element('input', {
      type: 'number',
      min: Number(column === TEXT),
      max: GRID,
      value: widthOf(column),
      'data-key': `${title} width ${column}`,
      'aria-label': `${name} width, ${title.toLowerCase()}`,
      onchange: () => resize(column, input.valueAsNumber),
    });
    return element('label', {}, name, input);
  });
  const origin = settings.find((setting) => setting?.isOwn) ?? settings[1];
  return element(
    'fieldset',
    { class: 'field' },
    element('legend', {}, title),
    bar,
    element('div', { class: 'widths' }, ...widths),
    origin && source(panel, keys, `${title} columns`, origin),
  );
}
