import type { IdStyle } from '../../convert/ids.ts';

const ACCENT = /[\u0300-\u036f]/g;
/** White space, curly quotes and all the punctuation of ASCII. */
const SEPARATORS = /[\s‘’“”!-/:-@[-`{-~]+/;

/** Words joined by hyphens, without accents. An id never starts with a digit. */
export const VITEPRESS_IDS: IdStyle = {
  slug(text) {
    const words = text.normalize('NFKD').replace(ACCENT, '').toLowerCase().split(SEPARATORS).filter(Boolean);
    return words.join('-').replace(/^\d/, '_$&');
  },
};
