import { all } from './parts/dom.ts';

// Links to other languages and versions keep the current fragment and query, which only the browser knows.
for (const link of all<HTMLAnchorElement>('.switcher a, .edition-banner a')) {
  for (const type of ['pointerdown', 'click'])
    link.addEventListener(type, () => Object.assign(link, { search: location.search, hash: location.hash }));
}
