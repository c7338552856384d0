// What `composer serve` and the script that it puts into pages tell each other.

/** The server's own addresses. No site has them, since dot folders are never published. */
export const LIVE = { script: '/.composer/live.js', socket: '/.composer/live' };

export interface ShownError {
  /** File, line and column; empty if it has none. */
  place: string;
  message: string;
  /** The line at fault. */
  source?: string;
  hint?: string;
}

/** Sent to a tab when it connects, and after each build. */
export interface Update {
  version: string;
  /** The version that `changed` counts from. A tab that shows another has missed something. */
  previous: string;
  /** Output paths. */
  changed: string[];
  base: string;
  errors: ShownError[];
}

/** What a page is told about itself. */
export interface PageState extends Pick<Update, 'version' | 'base'> {
  /** The output paths that could answer its address. */
  paths: string[];
  /** The address of the design panel, if there is one. */
  panel?: string;
}
