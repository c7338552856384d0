import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { accentShades } from '../../plugins/model/accent.ts';
import { contrast, rgbOf } from '../../plugins/model/color.ts';
import { attempted } from '../support/site.ts';

test('contrast is measured as WCAG has it', () => {
  assert.equal(contrast(rgbOf('#767676'), rgbOf('#ffffff')).toFixed(2), '4.54');
});

test('any accent is readable on a tinted page in both modes, and so is white on its bars', () => {
  const hex = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const property = fc.property(hex, (color) => {
    const { light, dark, barLight, barDark } = accentShades(color);
    const white = rgbOf('#ffffff');
    const pairs = [contrast(light, rgbOf('#e0e0e0')), contrast(dark, rgbOf('#383838'))];
    assert.ok(Math.min(...pairs, contrast(barLight, white), contrast(barDark, white)) >= 4.5);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('an accent that is readable already stays as it is', () => {
  assert.deepEqual(accentShades('#7a1fa2').light, rgbOf('#7a1fa2'));
});

test('an accent that is no colour, or that YAML takes for a comment, is reported', async () => {
  const { stderr } = await attempted({
    '.composer.yml': 'accent: #0a7d55',
    'a/.composer.yml': 'accent: tael',
    'a/b.md': '',
  });
  assert.match(stderr, /"accent" is empty.*quotes/s);
  assert.match(stderr, /"accent" must be a colour.*did you mean "teal"/s);
});
