// An image that was stored within a page's file, as in a notebook. It is named for its content.
import { hash } from './hash.ts';

export const mediaOutput = (bytes: Uint8Array, ending: string): string => `_composer/media/${hash(bytes)}.${ending}`;

/** The key of its blob in the cache. */
export const mediaKey = (output: string): string => output.replace(/^.*\/|\..*$/g, '');
