import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { attempted, built, ROOT, snapshot } from '../support/site.ts';

const TYPEDOC = join(ROOT, 'test/reference/typedoc');
if (!existsSync(join(TYPEDOC, 'node_modules/typedoc')))
  execSync('npm ci --ignore-scripts', { cwd: TYPEDOC, stdio: 'pipe' });

const SOURCE = `/** Talks to a pump. See {@link Options}. */
export class Client<T extends object = object> {
  /**
   * Sends an order.
   * @param order What to do.
   * @returns Its echo.
   * @throws When it is dry.
   * @example
   * client.send('go');
   */
  send(order: string, options?: Options): Promise<T[]>;
  /** @deprecated Use words. */
  send(code: number): Promise<T[]>;
  send(): Promise<T[]> { return Promise.resolve([]); }
}
export class Quiet extends Client {}
export interface Options {
  /** @default 3 */
  readonly tries?: number | 'many';
}
export type Keys<T> = { [K in keyof T]?: T[K] extends string ? K : never };
export enum Mode { Fast, Slow }
`;
const FILES = {
  '.composer.yml': 'reference: { sdk: { typescript: src/index.ts } }',
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "lib": ["es2020"], "types": [], "skipLibCheck": true }, "include": ["src"] }',
  'src/index.ts': SOURCE,
  'docs/index.md': '# Guide\n\n[`Client.send`][] [`Keys`][] [`Mode.Slow`][] [`Options`][]',
};

test("the project's own TypeDoc gives pages, and its fault is an error at the line", async () => {
  const site = await built({ ...FILES, node_modules: { link: join(TYPEDOC, 'node_modules') } });
  const [client, keys, , options] = site
    .page()('main p a')
    .toArray()
    .map(({ attribs }) => site.page(attribs.href.split('#')[0])('main').text().replace(/\s+/g, ' '));
  for (const words of [
    'What to do.',
    'Its echo.',
    'When it is dry.',
    "client.send('go')",
    'Use words.',
    'Promise<T[]>',
  ])
    assert.ok(client.includes(words), words);
  assert.match(keys, /\[K in keyof T\]\?: T\[K\] extends string \? K : never/);
  assert.match(options, /tries\?: number \| "many"/);

  const before = snapshot(site.output);
  site.write({ 'src/index.ts': `${SOURCE}export const a: number = 'a';\n` });
  assert.match((await site.run('build')).stderr, /src\/index\.ts:23: error: TypeDoc failed/);
  assert.deepEqual(snapshot(site.output), before);
});

test('without TypeDoc the error says how to install it, and other JSON is refused', async () => {
  assert.match((await attempted(FILES)).stderr, /npm install --save-dev typedoc/);
  const other = await attempted({ ...FILES, '.composer.yml': 'reference: { sdk: { typescript: tsconfig.json } }' });
  assert.match(other.stderr, /error.*TypeDoc/);
});
