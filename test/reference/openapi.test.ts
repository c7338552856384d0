import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import { test } from 'node:test';
import fc from 'fast-check';
import { hosted, visit } from '../support/browser.ts';
import { search } from '../support/search.ts';
import { attempted, built, directive, Project, snapshot } from '../support/site.ts';

const DESCRIPTION = (server = 'https://example.org/v1') => `openapi: 3.1.0
info: { title: Pumps, version: "1" }
servers: [{ url: "${server}" }]
security: [{ key: [] }]
paths:
  /pumps/{id}:
    put:
      operationId: savePump
      tags: [Pumps]
      summary: Save a pump
      parameters:
        - { name: id, in: path, required: true, example: p1, schema: { type: string } }
      requestBody:
        content:
          application/json:
            schema: { $ref: "schemas.yml#/Pump" }
            example: { nickname: "it's $(x) <b>" }
      responses:
        "200": { description: The saved pump }
components:
  securitySchemes:
    key: { type: http, scheme: bearer }
`;
const SCHEMAS = `Part: { type: object, required: [nickname], properties: { nickname: { type: string, maxLength: 12 } } }
Pump:
  allOf:
    - $ref: "#/Part"
    - properties: { spare: { $ref: "#/Pump" } }
`;
const filesFor = (description, more = '') => ({
  '.composer.yml': `reference: { http: { openapi: api.yml${more} } }`,
  'api.yml': description,
  'schemas.yml': SCHEMAS,
  'docs/index.md': '# Guide\n\n[One][savePump] [Two][PUT /pumps/{id}]',
});
const site = await built(filesFor(DESCRIPTION()));
const operation = site.page()('main p a').attr('href').split('#')[0];

test('an operation has a page with its parameters, merged body and responses, and is linked by either name', () => {
  const text = site.page(operation)('main').text();
  for (const words of ['Save a pump', 'nickname', 'spare', '12', 'The saved pump'])
    assert.ok(text.includes(words), words);
  assert.equal(
    new Set(
      site
        .page()('main p a')
        .toArray()
        .map(({ attribs }) => attribs.href),
    ).size,
    1,
  );
});

test('the request to copy passes its example to curl as text', () => {
  const $ = site.page(operation);
  const command = $('pre')
    .toArray()
    .map((one) => $(one).text())
    .find((text) => text.startsWith('curl'));
  const printed = execFileSync('sh', ['-c', `curl() { printf '%s\\n' "$@"; }\n${command}`]).toString();
  assert.match(printed, /it's \$\(x\) <b>/);
  assert.match(printed, /^https:\/\/example\.org\/v1\/pumps\/p1$/m);
});

test('a path and a field are found by search', async () => {
  const root = await hosted(site.output);
  const { page } = await visit(root);
  for (const query of ['/pumps/{id}', 'nickname'])
    assert.ok(
      (await search(page, root, query)).slice(0, 3).some((found) => found.startsWith(operation)),
      query,
    );
});

test('the form sends the request, shows the reply as text, and stores no credential', async (context) => {
  const received = [];
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT')
      received.push([request.url, request.headers.authorization, JSON.parse(Buffer.concat(await request.toArray()))]);
    const allowed = {
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Allow-Methods': 'PUT',
      'Access-Control-Allow-Headers': 'authorization, content-type',
    };
    response.writeHead(200, allowed).end('<i>saved</i>');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  context.after(() => server.close().closeAllConnections());
  const tried = await built(filesFor(DESCRIPTION(`http://127.0.0.1:${server.address().port}`), ', try: true'));
  const { page } = await visit((await hosted(tried.output)) + operation);
  await page.click('.api-try summary');
  await page.fill('.api-form [type=password]', 'sesame');
  await page.click('.api-form [type=submit]');
  await page.getByText('<i>saved</i>').waitFor();
  assert.deepEqual(received, [['/pumps/p1', 'Bearer sesame', { nickname: "it's $(x) <b>" }]]);
  assert.doesNotMatch(
    await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location.href])),
    /sesame/,
  );
});

for (const [kind, ref] of Object.entries({
  broken: 'schemas.yml#/Gone',
  remote: 'https://example.org/a.yml',
  outside: '../a.yml',
}))
  test(`a $ref that is ${kind} is a warning at its line`, async () => {
    const { status, stderr } = await attempted(filesFor(DESCRIPTION().replace('schemas.yml#/Pump', ref)));
    assert.equal(status, 0, stderr);
    assert.match(stderr, /api\.yml:16\b.*warning/);
  });

test('a file of another kind, or an alias bomb, is an error that leaves the output whole', async () => {
  const broken = await built(filesFor(DESCRIPTION()));
  const before = snapshot(broken.output);
  const bomb = Array.from({ length: 40 }, (_, step) => `x-${step + 1}: &a${step + 1} [*a${step}, *a${step}]`).join(
    '\n',
  );
  for (const text of ['name: other', `${DESCRIPTION()}x-0: &a0 [1]\n${bomb}`]) {
    broken.write({ 'api.yml': text });
    assert.match((await broken.run('build')).stderr, /error.*api\.yml|api\.yml.*error/);
    assert.deepEqual(snapshot(broken.output), before);
  }
});

test('Swagger 2 is read, and an operation can stand on a page of your own', async () => {
  const old = await built({
    '.composer.yml': 'reference: { http: { openapi: api.json } }',
    'api.json': JSON.stringify({
      swagger: '2.0',
      info: { title: 'Old' },
      host: 'example.org',
      paths: {
        '/a': {
          post: {
            operationId: 'add',
            parameters: [{ in: 'body', name: 'b', schema: { $ref: '#/definitions/A' } }],
            responses: {},
          },
        },
      },
      definitions: { A: { properties: { impeller: { type: 'integer' } } } },
    }),
    'docs/index.md': `# A\n\n${directive('api add')}`,
  });
  assert.match(old.page()('main').text(), /impeller/);
});

test('however schemas refer to each other, the build ends with small pages and no dead link', async () => {
  const { schema } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.nat(4).map((number) => ({ $ref: `#/components/schemas/S${number}` })),
      fc.constantFrom({ type: 'string' }, true, null, { type: ['integer', 'null'] }, { enum: [] }, 'text', {
        properties: 3,
      }),
      fc.record({ properties: fc.dictionary(fc.constantFrom('a', 'b', '$ref', 'constructor'), tie('schema')) }),
      fc.record({ items: tie('schema') }),
      fc.dictionary(fc.constantFrom('allOf', 'oneOf', 'anyOf'), fc.array(tie('schema'), { maxLength: 3 })),
    ),
  }));
  const project = new Project({
    '.composer.yml': 'reference: { http: { openapi: api.json } }',
    'docs/index.md': '# A',
  });
  await fc.assert(
    fc.asyncProperty(fc.array(schema, { minLength: 5, maxLength: 5 }), async (schemas) => {
      const responses = { 200: { description: 'A', content: { 'application/json': { schema: schemas[0] } } } };
      const components = { schemas: Object.fromEntries(schemas.map((one, number) => [`S${number}`, one])) };
      project.write({
        'api.json': JSON.stringify({
          openapi: '3.1.0',
          info: { title: 'A' },
          paths: { '/a': { get: { responses } } },
          components,
        }),
      });
      const { status, stderr } = await project.run('build');
      assert.equal(status, 0, stderr);
      assert.doesNotMatch(stderr, /no (?:page|anchor|symbol)/);
      for (const text of Object.values(snapshot(project.output))) assert.ok(text.length < 1_000_000);
    }),
    { seed: 27, numRuns: Number(process.env.RUNS ?? 12) },
  );
});

test('schemas that merge with themselves give few pages', async () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const nested = (inner) => ({ properties: { a: { properties: { a: inner } } } });
  const schemas = { A: nested({ allOf: [ref('A'), ref('B')] }), B: nested(nested({ allOf: [ref('B'), ref('A')] })) };
  const merged = await built({
    '.composer.yml': 'reference: { http: { openapi: api.json } }',
    'api.json': JSON.stringify({ openapi: '3.1.0', info: { title: 'A' }, components: { schemas } }),
    'docs/index.md': '# A',
  });
  assert.ok(Object.keys(snapshot(merged.output)).filter((path) => path.startsWith('http/')).length < 30);
});
