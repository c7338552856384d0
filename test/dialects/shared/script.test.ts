import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { CODE, codeIn, ScriptData } from '../../../plugins/dialects/shared/script/index.ts';
import { childAt, itemsOf, type PlacedData, toData } from '../../../plugins/model/data.ts';
import { Failure } from '../../../plugins/model/diagnostic.ts';

const exported = (text: string) => new ScriptData(text, 'a.ts').exported();
/** The data, and the line and first word of each piece of code. */
const outcome = (placed?: PlacedData) =>
  placed && [toData(placed), [...new Set(codeIn(placed).map(({ place, word }) => `${place.line} ${word}`))]];

test('values are found through constants, functions and spreads, past comments, types and patterns', () => {
  const placed = exported(String.raw`// it's [open
    const slashes = /https?:\/\/'/;
    const more: Item[] = ['b', /* 'gone', */ "it\"s"] as const;
    function last(): Item[] { return [{ n: 1, 'a b': true }]; }
    const rest = { more };
    export default { list: ['https://a', ...more, ...last(),], ...rest } satisfies Config;`);
  assert.deepEqual(placed && toData(placed), {
    list: ['https://a', 'b', 'it"s', { n: '1', 'a b': 'true' }],
    more: ['b', 'it"s'],
  });
  assert.equal(itemsOf(childAt(placed, 'list'))[1]?.place.line, 3);
});

test('what would have to be run is marked as code, and never half read', () => {
  const items = itemsOf(exported("function f(a) { return a * 2 }\nmodule.exports = ['a' + b, f(1), ['a'].map(g), c]"));
  assert.deepEqual(
    items.map(({ tag }) => tag),
    Array(4).fill(CODE),
  );
});

test('names that stand for themselves, or for too much, are refused', () => {
  assert.throws(() => exported('const a = []; a.push(a); export default a'), Failure);
  const doubled = Array.from({ length: 30 }, (_, at) => `const a${at + 1} = [a${at}, a${at}];`).join('');
  const spread = doubled.replaceAll(/(\[|, )a/g, '$1...a');
  const called = doubled.replaceAll(/= \[(\w+), \w+\]/g, '= () => [$1(), $1()]');
  for (const text of [doubled, spread])
    assert.throws(() => exported(`const a0 = [1]; ${text} export default a30`), /more values/);
  assert.throws(() => exported(`const a0 = () => 1; ${called} export default a30()`), /more values/);
  assert.throws(() => exported(`export default ${'['.repeat(50_000)}${']'.repeat(50_000)}`), /nested deeper/);
});

test('any JSON of lists, maps and words is read as JSON is', () => {
  const word = fc.stringMatching(/^[a-z/*,'"\\[\]{} ]{0,8}$/);
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof({ maxDepth: 3 }, word, fc.array(tie('data')), fc.dictionary(word, tie('data'))),
  }));
  const property = fc.property(data, (value) => {
    const json = JSON.stringify(value);
    const placed = exported(`export default ${json};`);
    assert.equal(JSON.stringify(placed && toData(placed)), json);
  });
  fc.assert(property, { seed: 20_311, numRuns: 200 });
});

const FOLLOWED: Record<string, string> = {
  'a push': "docs.push('two')",
  'a push through another name': "const same = { docs }; same.docs.push(...['two'])",
  'a push in a function that is called': "function add(name = 'two') { docs.push(name) } add()",
  'an assignment': "docs = [...docs, 'two']",
  'a function with arguments': "const item = ({ a }, b) => `${a}${b}`; docs.push(item({ a: 't' }, 'wo'))",
  'another variable of the same name':
    "function f() { const docs = ['x']; docs.pop() } { let docs = [] } docs.push('two')",
  'a parameter of the same name': "other.map((docs) => docs.pop()); docs.push('two'); console.log(docs)",
};
for (const [name, code] of Object.entries(FOLLOWED))
  test(`${name} is read as it would run`, () => {
    assert.deepEqual(outcome(exported(`let docs = ['one'];\n${code};\nexport default docs`)), [['one', 'two'], []]);
  });

test('a variable in a function does not hide a later one outside it', () => {
  const text =
    "function f() { const docs = ['inner']; return docs }\nconst docs = ['outer'];\nexports.all = [docs, f()]";
  assert.deepEqual(outcome(exported(text)), [{ all: [['outer'], ['inner']] }, []]);
});

for (const [code, word] of [
  ["if (beta) docs.push('two')", 'docs'],
  ['beta && docs.pop()', 'docs'],
  ['if (beta) docs = []', 'docs'],
  ['docs.reverse()', 'docs'],
  ["docs[0] = 'two'", 'docs'],
  ['names.forEach((name) => docs.push(name))', 'docs'],
  ["for (const item of docs) item.id = 'two'", 'item'],
  ["docs.forEach((item) => { item.id = 'two' })", 'item'],
  ["docs.find(isLast).items.push('two')", 'docs'],
  ['addTo(docs)', 'addTo'],
  ['Object.assign(docs[0], more)', 'Object'],
])
  test(`"${code}" leaves the list as it is written, and is pointed at`, () => {
    const placed = exported(`let docs = [{ id: 'one' }];\n${code};\nexport default docs`);
    assert.deepEqual(outcome(placed), [[{ id: 'one' }], [`2 ${word}`]]);
  });

test('an early return, an unknown spread and an unknown key are pointed at', () => {
  const text = "function f() { if (x) return [];\nreturn ['a'] }\nexport default { a: f(), ...more,\n[key]: 1 }";
  assert.deepEqual(outcome(exported(text)), [{ a: ['a'] }, ['3 more', '4 key', '1 return']]);
});

test('a name is looked for in the export, then among the variables, then in any map', () => {
  const named = (text: string) => outcome(new ScriptData(text, 'a.mts').named('menu'));
  const nested = "{ locales: { de: { menu: ['de'] } }, theme: { menu: [...menu, 'b'] } }";
  assert.deepEqual(named(`const menu = ['a']; export default wrap(${nested})`), [['a', 'b'], []]);
  assert.deepEqual(named("export function menu(): Item[] { return ['a'] }"), [['a'], []]);
  assert.deepEqual(named("const menu = ['a'];\nexport default { menu: sorted(menu) }"), [['a'], ['2 sorted']]);
  assert.deepEqual(named("export default async (mode) => wrap({ menu: ['a'] })"), [['a'], []]);
  assert.deepEqual(named("const c = defineConfig({ menu: ['a'], head: [] }); if (x) c.head.push(1)"), [['a'], []]);
});

test('the argument of a call is found wherever the call stands', () => {
  const script = new ScriptData(
    `import theme from 'theme';
    const title = 'Pumps';
    export default defineConfig({ integrations: [other(), ci ? null : theme({ title,
      plugins: [links()] })] });`,
    'site.config.mjs',
  );
  assert.deepEqual(outcome(script.argumentOf('theme')), [{ title: 'Pumps', plugins: [null] }, ['4 links']]);
  assert.equal(script.argumentOf('absent'), undefined);
});

test('a syntax error is reported at its place', () => {
  assert.throws(
    () => exported("export default [\n  'a' 'b']"),
    ({ diagnostic }: Failure) => diagnostic.line === 2 && diagnostic.column === 7 && /syntax/.test(diagnostic.message),
  );
});
