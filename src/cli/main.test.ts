import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { listCatalog } from '../engine/catalog.ts';
import { jsonSchemas } from '../formats/run-file/json-schema.ts';
import { MAIN, sandbox } from './testing/command.ts';

const DEEP = `${'['.repeat(5000)}${']'.repeat(5000)}`;
const { cwd, succeed, json, refusal, names } = sandbox({
  'spec.json': '{ "problem": { "id": "zdt1" }, "generations": 2 }',
  'study.json': '{ "problems": [{ "id": "zdt1" }] }',
  'tabs.txt': 'a\tb\n1,234\t2,345\n',
  'long.csv': `f1,f2\n${'1.5,2.5\n'.repeat(20_000)}0,0\n`,
  'three.csv': 'f1,f2,f3\n2,2,3\n1,2,3\n3,2,1\n',
  'deep-spec.json': `{ "problem": { "id": "zdt1", "variables": ${DEEP} } }`,
  'deep-study.json': `{ "problems": [{ "id": "zdt1" }], "parameters": { "seed": ${DEEP} } }`,
});

it('lists every component, as text and as JSON', () => {
  const ids = Object.values(listCatalog())
    .flat()
    .map(({ id }) => id);
  const lines = succeed('list').stdout.split('\n');
  expect(lines.flatMap((line) => /^ {2}(\S+)/.exec(line)?.[1] ?? [])).toEqual(ids);
  expect(json('list --json')).toEqual(JSON.parse(JSON.stringify(listCatalog())));
});

it('lists one kind, and explains one id under each of its kinds', () => {
  expect(Object.keys(json('list archivers --json'))).toEqual(['archivers']);
  expect(succeed('list epsilon').stdout).toMatch(
    /^ARCHIVERS\n[^]*dominance \(boxes, points; default: boxes\)[^]*INDICATORS/,
  );
});

it.each(['spec', 'run'] as const)('prints the JSON Schema of a %s', (format) => {
  expect(json(`schema ${format}`)).toEqual(jsonSchemas()[format]);
});

it('finds each command of the help by its name', () => {
  const names = succeed('--help').stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm);
  expect(names).toContain('archive');
  for (const name of names) expect(succeed(`${name} --help`).stdout).toContain(`Usage: pareto-lab ${name} `);
});

it('prints its version', () => {
  expect(succeed('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

it.each([
  ['achive', 'Did you mean archive?'],
  ['list archiver', 'did you mean "archivers"?'],
  ['optimize spec.json --out x python3 model.py --fast', '[options] -- <command>'],
  ['run study.json', 'give it to "pareto-lab study"'],
  ['archive tabs.txt', 'Set --decimal to point or comma.'],
  ['serve --port 70000', '65535'],
  ['run deep-spec.json', 'nested too deeply'],
  ['study deep-study.json --out x', 'nested too deeply'],
  ['report deep-study.json', 'nested too deeply'],
])('refuses %s', (line, message) => {
  expect(refusal(line)).toContain(message);
});

it('writes no file that is named after a flag', () => {
  expect(refusal('run spec.json --out --json')).toContain('--out needs a value, but "--json" looks like a flag');
  expect(names()).not.toContain('--json');
});

it('without WebAssembly, does what needs none and else says what to do', () => {
  const call = (...args) => spawnSync(process.execPath, ['--jitless', MAIN, ...args], { cwd, encoding: 'utf8' });
  expect(call('list').status).toBe(0);
  expect(call('archive', 'long.csv').stdout).toBe('f1,f2\n0,0\n');
  expect(call('archive', 'three.csv').stdout).toBe('f1,f2,f3\n1,2,3\n3,2,1\n');
  const { status, stderr } = call('run', 'spec.json');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^pareto-lab: WebAssembly is switched off.*--jitless\.\n$/m);
  expect(stderr).not.toMatch(/^\s+at /m);
});
