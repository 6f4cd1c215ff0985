import { exp, pow, sin } from '../numbers/math.ts';
import { fixedProblem, repeat } from './define.ts';

const well = (a: number, b: number): number => -10 * exp(-0.2 * Math.sqrt(a * a + b * b));
const rugged = (x: number): number => pow(Math.abs(x), 0.8) + 5 * sin(x * x * x);

export const kursawe = fixedProblem(
  {
    id: 'kursawe',
    label: 'Kursawe',
    family: 'Small',
    summary: 'A front of three separate pieces and one lone point, from a rugged landscape.',
    citation: 'Kursawe 1991, A variant of evolution strategies for vector optimization',
  },
  {
    objectives: 2,
    lower: repeat(-5, 3),
    upper: repeat(5, 3),
    evaluate([a, b, c], f) {
      f[0] = well(a, b) + well(b, c);
      f[1] = rugged(a) + rugged(b) + rugged(c);
    },
  },
);
