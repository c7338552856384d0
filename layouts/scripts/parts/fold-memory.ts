// Keeps which folds are open for when the reader comes back to the page.
import { all } from './dom.ts';

export function keepFolds(): void {
  const folds = all<HTMLDetailsElement>('main details');
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const known: boolean[] | undefined = visit?.type === 'back_forward' ? history.state?.folds : undefined;
  if (known?.length === folds.length) for (const [index, fold] of folds.entries()) fold.open = known[index] === true;
  // Only what the reader does: browsers limit how often a page may change its history.
  const remember = (): void => history.replaceState({ ...history.state, folds: folds.map(({ open }) => open) }, '');
  for (const fold of folds) fold.firstElementChild?.addEventListener('click', () => setTimeout(remember));
}
