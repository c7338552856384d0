// Draws `mermaid` blocks, and again whenever the colour mode changes.
import { makeLabelsReadable } from './parts/diagram-labels.ts';
import { all } from './parts/dom.ts';

/** Set by the script that is loaded before this one. */
declare const mermaid: {
  initialize(settings: object): void;
  render(id: string, source: string): Promise<{ svg: string }>;
};

/** A wide diagram shrinks this far, and then scrolls. */
const SMALLEST_SCALE = 0.6;

const root = document.documentElement;
const diagrams = all('.diagram > pre.mermaid').map((source) => ({
  source,
  holder: source.parentElement as HTMLElement,
}));
let count = 0;
let drawnMode: string | undefined;

async function draw(holder: HTMLElement, source: HTMLElement): Promise<void> {
  try {
    const drawn = await mermaid.render(`composer-diagram-${count++}`, source.textContent ?? '');
    // Like Mermaid, we measure at the end of the page, since nothing in a closed fold or hidden tab has a size.
    const bench = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: drawn.svg }));
    const svg = bench.querySelector('svg');
    if (svg) makeLabelsReadable(svg);
    svg?.style.setProperty('--least-width', `${svg.viewBox.baseVal.width * SMALLEST_SCALE}px`);
    holder.replaceChildren(...bench.childNodes);
    bench.remove();
  } catch (error) {
    const textContent = error instanceof Error ? error.message : String(error);
    holder.replaceChildren(
      source,
      Object.assign(document.createElement('p'), { className: 'diagram-error', textContent }),
    );
  }
}

async function drawAll(): Promise<void> {
  const mode = root.dataset.bsTheme ?? 'light';
  if (mode === drawnMode) return;
  drawnMode = mode;
  mermaid.initialize({
    startOnLoad: false,
    suppressErrorRendering: true,
    theme: mode === 'dark' ? 'dark' : 'neutral',
    themeVariables:
      mode === 'dark'
        ? { edgeLabelBackground: '#2b2f36', sequenceNumberColor: '#000' }
        : { sequenceNumberColor: '#fff' },
    fontFamily: getComputedStyle(document.body).fontFamily,
  });
  const waiting = new Set(diagrams);
  const distance = ({ holder }: (typeof diagrams)[number]): number => Math.abs(holder.getBoundingClientRect().top);
  // The nearest first, with a pause after each in which the page can answer the reader.
  while (waiting.size > 0) {
    const next = [...waiting].reduce((best, one) => (distance(one) < distance(best) ? one : best));
    waiting.delete(next);
    await draw(next.holder, next.source);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

let drawing = drawAll();
new MutationObserver(() => {
  drawing = drawing.then(drawAll);
}).observe(root, { attributeFilter: ['data-bs-theme'] });
