import { deflateSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { planRun } from '../engine/run/plan.ts';
import { decodeLink, encodeLink } from './link.ts';

describe('a link', () => {
  const { spec } = planRun({
    problem: { id: 'formula', name: 'Büchse <&> 😀' },
    archivers: [{ id: 'epsilon', epsilon: 0.1 + 0.2 }],
  });
  const link = encodeLink(spec);

  it('needs no escaping, and gives the spec back to the bit', () => {
    expect(encodeURIComponent(link)).toBe(link);
    expect(decodeLink(link)).toEqual(spec);
    expect(decodeLink(`${link}).`)).toEqual(spec);
  });

  it('of version 1 still opens whole', () => {
    const stored = decodeLink(readFileSync(new URL('fixtures/link-1.txt', import.meta.url), 'utf8').trim());
    expect(stored).toMatchObject({ problem: { id: 'zdt1' }, seed: 3, archivers: [{ id: 'hausdorff', size: 5 }] });
    expect(planRun(stored).spec).toMatchObject(stored);
    expect(planRun(stored).spec.archivers[0].resetOnCollapse).toBe(false);
  });

  it('is refused if it is nested thousands deep', () => {
    const packed = deflateSync(Buffer.from(`{"problem":${'['.repeat(5000)}${']'.repeat(5000)}}`));
    expect(() => decodeLink(`1.${Buffer.from(packed).toString('base64url')}`)).toThrow(/nested/);
  });

  it('is refused with the cause if it is cut off, newer or too long', () => {
    for (const length of [0, 2, 30, link.length - 4])
      expect(() => decodeLink(link.slice(0, length))).toThrow('damaged');
    expect(() => decodeLink(`2${link.slice(1)}`)).toThrow('format version 2');
    expect(() => decodeLink(`1.${'A'.repeat(30_000)}`)).toThrow('the limit is 30,000');
  });
});
