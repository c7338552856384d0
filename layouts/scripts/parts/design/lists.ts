// The items of menus and regions, and the order of the tree.
import type { Data, Region, TreeItem } from '../../../../plugins/model/design.ts';
import { button, element, type Panel, section, sortable, source } from './elements.ts';

const PARTS = ['tree', 'contents 3', 'breadcrumbs', 'pager', 'sitemap', 'readtime', 'library tags', 'spacer'];
/** The section that new items go to, in a region that has sections. */
const ADDED = 'LINKS';

function labelOf(item: Data): string {
  if (!item || typeof item === 'string') return item ?? '';
  return Object.entries(item)
    .map(([label, inner]) => (label === '_' ? String(inner) : label))
    .join(', ');
}

export function region(panel: Panel, name: string, title: string, given: Region): HTMLElement {
  const rows = given.sections.flatMap(({ name: owner, items }) => items.map((item) => ({ owner, item })));
  const write = (after: typeof rows, focus?: string): void => {
    const itemsOf = (list: typeof rows, owner?: string): Data[] =>
      list.filter((row) => row.owner === owner).map(({ item }) => item);
    const changed = [...new Set([...rows, ...after].map(({ owner }) => owner))].filter(
      (owner) => JSON.stringify(itemsOf(rows, owner)) !== JSON.stringify(itemsOf(after, owner)),
    );
    panel.send(
      {
        type: 'set',
        values: changed.map((owner) => ({ path: owner ? [name, owner] : [name], value: itemsOf(after, owner) })),
      },
      focus,
    );
  };
  const add = (item: Data): void => write([...rows, { item, owner: given.sections[0]?.name && ADDED }]);
  const list = sortable(
    name,
    rows.map(({ item }, index) => ({
      label: labelOf(item),
      end: button(
        `${name} remove ${index}`,
        { 'aria-label': `Remove ${labelOf(item)}`, onclick: () => write(rows.toSpliced(index, 1), `${name} label`) },
        '×',
      ),
    })),
    // An item joins the section of the one whose place it takes.
    (from, to, focus) =>
      write(
        rows.toSpliced(from, 1).toSpliced(to, 0, { item: rows[from]?.item ?? null, owner: rows[to]?.owner }),
        focus,
      ),
  );
  const label = element('input', {
    required: true,
    placeholder: 'Label',
    'aria-label': `Label, ${title}`,
    'data-key': `${name} label`,
  });
  const target = element('input', {
    required: true,
    placeholder: '/page.md or https://…',
    'aria-label': `Target, ${title}`,
    'data-key': `${name} target`,
  });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    add({ [label.value.trim()]: target.value.trim() });
  };
  const parts = PARTS.map((part) =>
    button(`${name} ${part}`, { 'aria-label': `Add ${part} to ${title}`, onclick: () => add(part) }, `+ ${part}`),
  );
  return section(
    name,
    `${title}${rows.length > 0 ? ` (${rows.length})` : ''}`,
    false,
    list,
    element(
      'form',
      { onsubmit },
      label,
      target,
      element('button', { 'data-key': `${name} add`, 'aria-label': `Add link to ${title}` }, 'Add'),
    ),
    element('div', { class: 'parts' }, ...parts),
    source(panel, [name], title, given),
  );
}

export function tree(panel: Panel, items: TreeItem[], parent: number[] = [], key = 'tree'): HTMLElement {
  const rows = items.map(({ label, children }, index) => {
    const own = `${key}/${label}`;
    return {
      label,
      below:
        children.length > 0 && section(own, `Pages in ${label}`, false, tree(panel, children, [...parent, index], own)),
    };
  });
  return sortable(key, rows, (from, to, focus) => panel.send({ type: 'move', parent, from, to }, focus));
}
