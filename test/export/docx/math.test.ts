import assert from 'node:assert/strict';
import { test } from 'node:test';
import { officeMath } from '../../../plugins/export/docx/math.ts';
import { editable } from '../../../plugins/export/office/formulas.ts';
import { formulaOf } from '../../support/formulas.ts';

/** Office Math in short: `name(content)` for an element, `name=value` for a property, and bare text for a run. */
const converted = (tex: string) =>
  editable(formulaOf(tex), Infinity)
    .map(officeMath)
    .join('')
    .replace(/<\/?m:(?:oMath|oMathPara|r|t|nor|sty|\w+Pr)\b[^>]*>|[\u200b\u2009]/g, '')
    .replace(/<m:(\w+) m:val="([^"]*)"\/>/g, '$1=$2 ')
    .replace(/<m:(\w+)\/>/g, '$1()')
    .replace(/<m:(\w+)>/g, '$1(')
    .replace(/<\/m:\w+>/g, ')');

const CASES = {
  '\\frac a b': 'f(num(a)den(b))',
  '\\binom n k': 'd(begChr=( endChr=) e(f(type=noBar num(n)den(k))))',
  '\\sqrt x': 'rad(degHide=1 deg()e(x))',
  '\\sqrt[3] x': 'rad(deg(3)e(x))',
  'x_a^b': 'sSubSup(e(x)sub(a)sup(b))',
  '\\prescript{a}{b}{X}': 'sPre(sub(b)sup(a)e(X))',
  '\\sum_i^n ab = c': 'nary(chr=∑ limLoc=undOvr sub(i)sup(n)e(ab))=c',
  '\\int_0 x': 'nary(chr=∫ limLoc=subSup supHide=1 sub(0)sup()e(x))',
  '\\lim_a x': 'func(fName(limLow(e(lim)lim(a)))e(x))',
  '\\hat x': 'acc(chr=\u0302 e(x))',
  '\\overline x': 'bar(pos=top e(x))',
  '\\underbrace{x}_n': 'limLow(e(groupChr(chr=⏟ pos=bot vertJc=top e(x)))lim(n))',
  '\\boxed x': 'borderBox(e(x))',
  '\\left. x \\right|': 'd(begChr= endChr=| e(x))',
  '\\begin{aligned} a &= b \\\\ c \\end{aligned}':
    'm(mcs(mc(count=1 mcJc=right )mc(count=1 mcJc=left ))mr(e(a)e(=b))mr(e(c)e()))',
  '\\text{<a>}': '&lt;a&gt;',
};

for (const [tex, expected] of Object.entries(CASES)) {
  test(`${tex} becomes Word's own math`, () => assert.equal(converted(tex), expected));
}

test('a variable is slanted, and the name of a function is not', () => {
  const runs = officeMath(formulaOf('\\sin x')).match(/<m:r>.*?<\/m:r>/g) ?? [];
  const isUpright = (word: string) => runs.find((run) => run.includes(`>${word}<`))?.includes('<m:sty m:val="p"/>');
  assert.deepEqual([isUpright('sin'), isUpright('x')], [true, false]);
});
