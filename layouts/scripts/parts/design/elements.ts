import type { Action, PanelState, Sourced } from '../../../../plugins/model/design.ts';

export interface Panel {
  state: PanelState;
  /** `focus` is the `data-key` of what has the focus afterwards, if that is not what had it. */
  send(action: Action, focus?: string): void;
}

type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => void)>;

/** An attribute whose name starts with `on` is a listener. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') made.addEventListener(name.slice('on'.length), value as EventListener);
    else if (value !== undefined && (value !== false || name.startsWith('aria-')))
      made.setAttribute(name, String(value));
  }
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export const button = (key: string, attributes: Attributes, ...children: Child[]): HTMLButtonElement =>
  element('button', { type: 'button', 'data-key': key, ...attributes }, ...children);

export const set = (panel: Panel, key: string, value?: unknown): void =>
  panel.send({ type: 'set', values: [{ path: key.split('.'), value }] });

/** Where a value comes from, with a way to take it out. */
export function source(
  panel: Panel,
  keys: string[],
  label: string,
  { from, isOwn, overriddenIn }: Sourced,
): HTMLElement {
  const reset = (): void => panel.send({ type: 'set', values: keys.map((key) => ({ path: key.split('.') })) });
  return element(
    'p',
    { class: 'source' },
    `From ${from}`,
    overriddenIn && `, but ${overriddenIn} overrides it`,
    isOwn && button(`reset ${keys}`, { onclick: reset, 'aria-label': `Reset ${label}` }, 'Reset'),
  );
}

/** Calls `drop` with the index of the one of `targets` over which a drag from `handle` ends. */
export function draggable(handle: HTMLElement, targets: () => HTMLElement[], drop: (index: number) => void): void {
  const under = ({ clientX, clientY }: PointerEvent): number => {
    const found = document.elementFromPoint(clientX, clientY);
    return targets().findIndex((target) => target.contains(found));
  };
  const mark = (index: number): void => {
    for (const [at, target] of targets().entries())
      target.classList.toggle('drop', at === index && !target.contains(handle));
  };
  handle.addEventListener('pointerdown', ({ pointerId }) => handle.setPointerCapture(pointerId));
  handle.addEventListener('pointermove', (event) => handle.hasPointerCapture(event.pointerId) && mark(under(event)));
  handle.addEventListener('pointerup', (event) => {
    const index = under(event);
    mark(-1);
    if (index >= 0 && !targets()[index]?.contains(handle)) drop(index);
  });
}

export interface Row {
  label: string;
  /** What stands at the end of its line, and below it. */
  end?: Child;
  below?: Child;
}

/** A list whose rows move by dragging, or by the arrow keys. */
export function sortable(
  key: string,
  rows: Row[],
  move: (from: number, to: number, focus: string) => void,
): HTMLElement {
  const items: HTMLElement[] = rows.map(({ label, end, below }, index) => {
    const moveTo = (to: number): void => void (rows[to] && move(index, to, `${key} ${to}`));
    const onkeydown = (event: KeyboardEvent): void => {
      if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
      event.preventDefault();
      moveTo(index + (event.key === 'ArrowUp' ? -1 : 1));
    };
    const handle = button(
      `${key} ${index}`,
      { class: 'handle', 'aria-label': `Move ${label}`, title: 'Drag, or press ↑ or ↓', onkeydown },
      label,
    );
    draggable(handle, () => items, moveTo);
    return element('li', {}, element('div', {}, handle, end), below);
  });
  return element('ul', { class: 'sortable' }, ...items);
}

const toggled = new Map<string, boolean>();

/** It stays as the writer left it when the panel is drawn again. */
export function section(key: string, title: string, startsOpen: boolean, ...children: Child[]): HTMLElement {
  const made = element(
    'details',
    { open: toggled.get(key) ?? startsOpen },
    element('summary', { 'data-key': `open ${key}` }, title),
    ...children,
  );
  made.firstChild?.addEventListener('click', () => toggled.set(key, !made.open));
  return made;
}
