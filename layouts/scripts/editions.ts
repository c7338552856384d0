import { all } from './parts/dom.ts';
import { withStorage } from './parts/storage.ts';

const NOTE = 'composer:version-note';

for (const link of all<HTMLAnchorElement>('.switcher a, .edition-banner a')) {
  const { note } = link.dataset;
  // Links to other languages and versions keep the current fragment and query, which only the browser knows.
  for (const type of note ? [] : ['pointerdown', 'click'])
    link.addEventListener(type, () => Object.assign(link, { search: location.search, hash: location.hash }));
  if (note) link.addEventListener('click', () => withStorage(() => sessionStorage.setItem(NOTE, note)));
}

const note = withStorage(() => sessionStorage.getItem(NOTE));
if (note) {
  sessionStorage.removeItem(NOTE);
  const line = Object.assign(document.createElement('p'), {
    className: 'edition-banner',
    role: 'status',
    textContent: note,
  });
  document.querySelector('main')?.before(line);
}

// Most hosts know only the 404 page at the root, which is in the first language.
for (const { dataset } of all('.switcher a[data-not-found]')) {
  const page = new URL(dataset.notFound ?? '', document.baseURI);
  if (location.pathname.startsWith(new URL('.', page).pathname) && location.pathname !== page.pathname)
    location.replace(page);
}
