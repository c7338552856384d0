// A search result links to a section, but the match may be in a closed fold or tab. So the search words are passed to
// the page.
const KEY = 'composer-sought';

export function storeSearchedWords(words: string[]): void {
  try {
    sessionStorage.setItem(KEY, words.join(' ').toLowerCase());
  } catch {
    // Without storage, the reader simply lands on the section.
  }
}

function takeSearchedWords(): string[] {
  try {
    const words = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return words ? [...new Set(words.split(' '))] : [];
  } catch {
    return [];
  }
}

/** The first element of the section from `start` on that holds the most of the words, if a result led here. */
export function bestMatchIn(start: HTMLElement | null | undefined): HTMLElement | undefined {
  const words = takeSearchedWords();
  const main = document.querySelector('main');
  if (!main || words.length === 0) return undefined;
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  const opening = start ?? main.querySelector('h1');
  if (start) walker.currentNode = start;
  let best: HTMLElement | undefined;
  let most = 0;
  for (let block: HTMLElement | null | undefined; walker.nextNode(); ) {
    const parent = walker.currentNode.parentElement;
    const heading = parent?.closest('h1, h2, h3, h4, h5, h6');
    if (heading && heading !== opening) break;
    const next = parent?.closest<HTMLElement>('p, pre, td, th, dt');
    if (next && next === block) continue;
    block = next;
    const text = (next ?? walker.currentNode).textContent?.toLowerCase() ?? '';
    const count = words.filter((word) => text.includes(word)).length;
    if (count > most) [best, most] = [next ?? parent ?? undefined, count];
  }
  return best;
}
