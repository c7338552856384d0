// In milliseconds.
const SHORTEST_PAUSE = 220;
const LONGEST_PAUSE = 600;

/** Debounces downloads by the reader's typing speed. */
export class Pace {
  private lastKey = Number.NEGATIVE_INFINITY;
  /** The longest recent gap. Until keys show otherwise, the reader is taken to be slow. */
  private gap = LONGEST_PAUSE / 2;

  /** How long a query waits for another key before it downloads what it needs. */
  pauseAfter(event?: Event): number {
    // Text that arrives in one piece, as when pasted, has no next key to wait for.
    if (event instanceof InputEvent && !event.isComposing && (event.data?.length ?? 0) > 1) return 0;
    const now = performance.now();
    if (now - this.lastKey < LONGEST_PAUSE) this.gap = Math.max(now - this.lastKey, 0.85 * this.gap);
    this.lastKey = now;
    return Math.min(Math.max(2 * this.gap, SHORTEST_PAUSE), LONGEST_PAUSE);
  }
}
