import { all } from './dom.ts';

/** The width of the text on A4 or Letter paper, in CSS pixels, with room for indents. */
const PAPER = 640;

/** Text that is shrunk any further is hard to read. */
const SMALLEST_SCALE = 0.6;

function fitToPaper(table: HTMLElement): void {
  const { style, classList } = table;
  const { width } = style;
  style.width = 'min-content';
  const scale = Math.min(1, PAPER / table.scrollWidth);
  style.width = width;
  style.setProperty('--print-scale', String(Math.max(SMALLEST_SCALE, scale)));
  // A table in a hidden tab has no width to measure.
  classList.toggle('fits-paper', table.scrollWidth > 0 && scale >= SMALLEST_SCALE);
}

function fitFormula(box: HTMLElement): void {
  box.style.cssText += 'width: max-content; max-width: none; --fit: 1';
  const scale = Math.min(1, PAPER / box.scrollWidth);
  box.style.cssText = `--fit: ${scale}`;
}

/** Switches to light mode and opens all folds for printing, and restores both afterwards. */
export function prepareForPrint(): void {
  addEventListener('beforeprint', () => {
    const { dataset } = document.documentElement;
    const mode = dataset.bsTheme;
    const folds = all<HTMLDetailsElement>('.prose details').map((fold) => ({ fold, name: fold.name, open: fold.open }));
    dataset.bsTheme = 'light';
    // Of `details` elements that share a `name`, only one can be open.
    for (const { fold } of folds) Object.assign(fold, { name: '', open: true });
    all('.page-text table').forEach(fitToPaper);
    all('.math-display').forEach(fitFormula);
    const restore = (): void => {
      dataset.bsTheme = mode;
      for (const { fold, open, name } of folds) Object.assign(fold, { open, name });
    };
    addEventListener('afterprint', restore, { once: true });
  });
}
