import type { Carousel } from 'bootstrap';
import { all } from './dom.ts';

declare const bootstrap: { Carousel: typeof Carousel };

/** Advances automatic carousels. Bootstrap's own timer is not used, as it starts again after a pause. */
export function setUpCarousels(): void {
  for (const carousel of all('.carousel[data-interval]')) {
    const pause = carousel.querySelector('.carousel-pause');
    if (!pause) continue;
    pause.ariaPressed = String(matchMedia('(prefers-reduced-motion: reduce)').matches);
    pause.addEventListener('click', () => {
      pause.ariaPressed = String(pause.ariaPressed !== 'true');
    });
    setInterval(() => {
      if (pause.ariaPressed === 'true' || carousel.querySelector('.carousel-inner:is(:hover, :focus-within)')) return;
      bootstrap.Carousel.getOrCreateInstance(carousel).nextWhenVisible();
    }, Number(carousel.dataset.interval));
  }
}
