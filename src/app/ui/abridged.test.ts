import { expect, test } from 'vitest';
import { abridged } from './abridged.ts';

test.each([
  ['Mass (kg)', 9, 'Mass (kg)'],
  ['Peak stress in the lower flange (Pa)', 20, 'Peak stress in… (Pa)'],
  ['First natural frequency (Hz) (max)', 22, 'First natu… (Hz) (max)'],
  ['First natural frequency (Hz) (max)', 14, 'First n… (max)'],
  ['bridge-girder-variant-2026-0281', 16, 'bridge-gird…0281'],
  ['Aluminium 6082-T6', 10, 'Alumini…T6'],
  ['Embodied carbon (kg CO2e a year)', 12, 'Embodied ca…'],
  ['🙂🙂🙂🙂🙂', 3, '🙂🙂…'],
])('%s in %i characters keeps its unit or number where that fits', (text, most, expected) => {
  expect(abridged(text, most)).toBe(expected);
});
