// Word does not find the direction of text by itself: each run must say it, also one of spaces and signs alone.
import type { Direction } from '../model.ts';

const FROM_RIGHT = '[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
const FROM_LEFT = `(?!${FROM_RIGHT})[\\p{L}\\p{N}]`;

/** Letters of one direction, with what stands between them. */
const stretch = (letter: string, between: string): RegExp => new RegExp(`(${letter}(?:${between}*${letter})*)`, 'u');

/** By the paragraph's direction: a pattern for text in the opposite direction. */
const CONTRARY: Record<Direction, RegExp> = {
  ltr: stretch(FROM_RIGHT, `(?:(?!${FROM_RIGHT})\\P{L})`),
  rtl: stretch(FROM_LEFT, `(?:(?!${FROM_RIGHT})[^\\p{L}\\p{N}])`),
};

export function stretchesOf(text: string, direction: Direction): { text: string; isFromRight: boolean }[] {
  return text
    .split(CONTRARY[direction])
    .map((part, index) => ({ text: part, isFromRight: (index % 2 === 1) === (direction === 'ltr') }))
    .filter((part) => part.text !== '');
}
