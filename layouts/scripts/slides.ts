import Reveal from 'reveal.js';
import speakerView from 'reveal.js/plugin/notes';
import { all, leadsHere, linkOf, targetOf } from './parts/dom.ts';

const root = document.querySelector('.deck') as HTMLElement;
const upright = matchMedia('screen and (orientation: portrait) and (max-width: 700px)');

/** The size at which slides are laid out. An upright phone would make a wide one too small to read. */
const size = (): { width: number; height: number } =>
  upright.matches ? { width: 440, height: 720 } : { width: 896, height: 504 };

/** The percentage to which a slide that holds too much may shrink before it scrolls. */
const SMALLEST = 50;

/** Paper cannot scroll, so there it shrinks as far as it takes. */
const SMALLEST_ON_PAPER = 10;

function fit(slide: HTMLElement, smallest: number): void {
  const overflows = (): boolean => slide.scrollHeight > slide.clientHeight + 1;
  slide.style.removeProperty('--fit');
  for (let scale = 95; overflows() && scale >= smallest; scale -= 5) slide.style.setProperty('--fit', `${scale}%`);
  if (overflows()) slide.tabIndex = 0;
}

/** On paper what would scroll sideways shrinks too. */
function fitPage(slide: HTMLElement): void {
  for (const box of all('.table-scroll, table, pre, .math-display', slide).reverse()) {
    const share = box.clientWidth / box.scrollWidth;
    if (share < 1) for (const part of all(':scope > *', box)) part.style.setProperty('zoom', String(share * 0.98));
  }
  fit(slide, SMALLEST_ON_PAPER);
}

/** A footnote appears with the first of its references. */
function paceFootnotes(slide: HTMLElement): void {
  const references = all('[role=doc-noteref]', slide).filter((link) => !link.closest('.fragment:not(.visible)'));
  const cited = new Set(references.map((link) => link.getAttribute('href')));
  for (const note of all(':scope > .footnotes > ol > li', slide))
    note.classList.toggle('is-ahead', !cited.has(`#${note.id}`));
}

// The speaker view loads a slide without its step, and then sends the audience there. So the step is in the query.
const step = /[?&]step=(\d+)/.exec(location.search)?.[1];
if (step && /^#\/\d+\/\d+$/.test(location.hash)) history.replaceState(null, '', `${location.hash}/${step}`);

const asked = location.hash;
root.classList.add('reveal');
const deck = new Reveal(root, {
  ...size(),
  margin: 0.1,
  maxScale: 10,
  center: false,
  display: 'flex',
  hash: true,
  rtl: document.dir === 'rtl',
  slideNumber: 'c/t',
  controlsTutorial: false,
  transition: 'fade',
  transitionSpeed: 'fast',
  scrollActivationWidth: 0,
  pdfSeparateFragments: false,
  // A slide that holds too much shrinks, after reveal.js has counted its pages.
  pdfMaxPagesPerSlide: 1,
  // Space toggles a focused fold, and must not also advance the deck.
  keyboardCondition: ({ key, target }) => !(key === ' ' && target instanceof Element && target.matches('summary')),
  plugins: [speakerView],
});

function refresh(): void {
  const slide = deck.getCurrentSlide();
  if (!slide || deck.getConfig().view === 'print') return;
  fit(slide, SMALLEST);
  paceFootnotes(slide);
}

/** Goes to the slide that holds the target of a `#fragment`, and as far into it as it takes to show that. */
function goTo(hash: string): boolean {
  const target = targetOf(hash);
  const slide = target?.closest<HTMLElement>('.deck-slide');
  if (!target || !slide) return false;
  const { h, v } = deck.getIndices(slide);
  if (slide !== deck.getCurrentSlide()) deck.slide(h, v, -1);
  while (target.closest('.fragment:not(.visible)') && deck.nextFragment());
  return true;
}

function followLink(event: MouseEvent): void {
  const link = linkOf(event);
  if (!link || !leadsHere(link) || !goTo(link.hash)) return;
  event.preventDefault();
  event.stopPropagation();
}

function offerSpeakerView(): void {
  const button = document.querySelector<HTMLElement>('.opens-speaker-view');
  if (!button || deck.isSpeakerNotes()) return;
  button.hidden = false;
  const noteStep = (): void => {
    const { f = -1 } = deck.getIndices();
    const url = location.href.replace(/[?#].*/, '') + (f < 0 ? '' : `?step=${f}`);
    deck.configure({ url } as object);
  };
  button.addEventListener('click', noteStep);
  addEventListener('keydown', ({ key }) => key.toLowerCase() === 's' && noteStep(), { capture: true });
  button.addEventListener('click', () => (deck.getPlugin('notes') as ReturnType<typeof speakerView>).open());
}

deck.on('pdf-ready', () => {
  for (const slide of all('.deck-slide')) fitPage(slide);
});
void deck.initialize().then(() => {
  // reveal.js calls the deck an application, which would hide its text from the reading keys of screen readers.
  root.removeAttribute('role');
  for (const type of ['slidechanged', 'fragmentshown', 'fragmenthidden', 'resize']) deck.on(type, refresh);
  // Images and folds change the height of a slide after it is shown.
  for (const type of ['load', 'toggle']) root.addEventListener(type, refresh, { capture: true });
  upright.addEventListener('change', () => deck.configure(size()));
  // reveal.js takes an id such as `2031` for the number of a slide, and knows nothing of ids within a step.
  root.addEventListener('click', followLink, { capture: true });
  addEventListener('hashchange', ({ newURL }) => goTo(new URL(newURL).hash));
  goTo(asked);
  refresh();
  offerSpeakerView();
});
