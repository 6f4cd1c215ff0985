import { expect, it } from 'vitest';
import { PROPERTY_NAMES } from '../engine/check/report.ts';
import { expectMinimal } from '../engine/check/testing/definitions.ts';
import { sandbox } from './testing/command.ts';

const plugin = (body: string) => `export default { id: 'mine', truncate(points, size) { ${body} } };`;
const { call, json, refusal } = sandbox({
  'newest.mjs': plugin('return [...points.keys()].slice(-size);'),
  'throws.mjs': plugin('throw new Error("no idea");'),
  'loops.mjs': plugin('for (;;);'),
});

it('prints counterexamples that the library plays, with the parameters that were given', () => {
  const { properties } = json('check crowding --size 3 --set strategy=lazy --streams 60 --json');
  expect(Object.keys(properties)).toEqual(PROPERTY_NAMES);
  expect(properties['unit-free']).toEqual({ streams: 60 });
  const { archiver } = expectMinimal('point-monotone', properties['point-monotone'].counterexample);
  expect(archiver).toMatchObject({ id: 'crowding', size: 3, strategy: 'lazy' });
});

it('checks a plug-in, which need not be named', () => {
  const { properties } = json('check --plugin newest.mjs --streams 30 --json');
  expect(properties['limit-stable'].counterexample).toMatchObject({
    archiver: { id: 'mine' },
    repeated: { period: 1 },
  });
});

it.each([
  [
    'throws.mjs',
    /"mine" failed in generation 3: truncate threw Error: no idea.*\nThat was mine size=2, given( \(\d, \d\)){3}, one/,
  ],
  ['loops.mjs --timeout 0.5', /"mine" did not get through a stream in 0.5 seconds.*\nThat was mine size=\d+, given \(/],
])('ends with a plain message on %s', (rest, message) => {
  const { status, stdout, stderr } = call(`check mine --plugin ${rest}`);
  expect({ status, stdout }).toEqual({ status: 3, stdout: '' });
  expect(stderr).toMatch(message);
});

it('refuses bad arguments by the name of the flag', () => {
  expect(refusal('check epsilon --size 3')).toContain('--size: does not apply to epsilon');
  expect(refusal('check crowding --streams 0')).toContain('--streams: must be');
});
