/** The RE problems whose formulas were fitted to simulations or records. */
import { exp } from '../../numbers/math.ts';
import { repeat } from '../define.ts';
import { over, realWorld, VIOLATION } from './suite.ts';

/** The divisor is (0.06 × 2289)^0.65, written out so that the module loads without WebAssembly. */
const TREATMENT_COST = (305_700 * 2289) / 24.52268829965274;

export const fittedProblems = [
  realWorld(
    34,
    'Vehicle crashworthiness',
    'Mass against two measures of safety in a frontal crash: a front in separate patches.',
    {
      objectiveNames: ['Mass (kg)', 'Collision acceleration', 'Toe-board intrusion (m)'],
      variableNames: [1, 2, 3, 4, 5].map((member) => `Thickness of member ${member} (mm)`),
      lower: repeat(1, 5),
      upper: repeat(3, 5),
      evaluate([a, b, c, d, e], f) {
        f[0] = 1640.2823 + 2.3573285 * a + 2.3220035 * b + 4.5688768 * c + 7.7213633 * d + 4.4559504 * e;
        f[1] =
          6.5856 +
          a * (1.15 - 0.1106 * a - 0.3695 * d + 0.0861 * e) +
          b * (0.3628 * d - 1.0427) +
          c * (0.9738 - 0.3437 * c) +
          d * (0.8364 + 0.1764 * d);
        f[2] =
          -0.0551 +
          a * (0.0181 - 0.0073 * b) +
          b * (0.1024 - 0.0241 * b + 0.024 * c - 0.0118 * d) +
          c * (0.0421 - 0.0204 * d - 0.008 * e) +
          0.0109 * d * d;
      },
    },
  ),
  realWorld(
    37,
    'Rocket injector',
    'Two temperatures against the length of the flame in a rocket engine: a twisted, irregular front.',
    {
      objectiveNames: ['Face temperature (scaled)', 'Combustion length (scaled)', 'Post tip temperature (scaled)'],
      variableNames: [
        'Hydrogen flow angle (scaled)',
        'Hydrogen area (scaled)',
        'Oxygen area (scaled)',
        'Post tip thickness (scaled)',
      ],
      lower: repeat(0, 4),
      upper: repeat(1, 4),
      evaluate([a, h, o, t], f) {
        f[0] =
          0.692 +
          a * (0.477 - 0.167 * a - 0.0129 * h - 0.0634 * o - 0.0521 * t) +
          h * (-0.687 + 0.0796 * h - 0.0257 * o + 0.00156 * t) +
          o * (-0.08 + 0.0877 * o + 0.00198 * t) +
          t * (-0.065 + 0.0184 * t);
        f[1] =
          0.153 +
          a * (-0.322 + 0.175 * a + 0.0185 * h - 0.251 * o + 0.0134 * t) +
          h * (0.396 - 0.0701 * h + 0.179 * o + 0.0296 * t) +
          o * (0.424 + 0.015 * o + 0.0752 * t) +
          t * (0.0226 + 0.0192 * t);
        f[2] =
          0.37 +
          a * (-0.205 - 0.135 * a + 0.0141 * h + 0.208 * o + 0.353 * t) +
          h * (0.0307 + 0.0998 * h - 0.0301 * o) +
          o * (0.108 - 0.226 * o - 0.0497 * t) +
          t * (1.019 - 0.423 * t) +
          a * (0.202 * a * h - 0.281 * a * o - 0.342 * h * h - 0.281 * h * o - 0.184 * t * t) +
          h * o * (0.281 * o - 0.245 * h);
      },
    },
  ),
  realWorld(
    41,
    'Car side impact',
    "A car's weight against its passenger's safety in a side crash, in four objectives.",
    {
      objectiveNames: ['Weight (kg)', 'Pubic force (kN)', 'Mean pillar velocity (m/s)', VIOLATION],
      variableNames: [
        'B-pillar inner',
        'B-pillar reinforcement',
        'Floor side inner',
        'Cross members',
        'Door beam',
        'Door beltline',
        'Roof rail',
      ].map((part) => `${part} (mm)`),
      lower: [0.5, 0.45, 0.5, 0.5, 0.875, 0.4, 0.4],
      upper: [1.5, 1.35, 1.5, 1.5, 2.625, 1.2, 1.2],
      evaluate([pillar, brace, floor, cross, door, belt, roof], f) {
        const pillarVelocity = 10.58 - brace * (0.674 * pillar + 0.67275);
        const doorVelocity = 16.45 - 0.489 * floor * roof - 0.843 * door * belt;
        const abdomenLoad = 1.16 - 0.3717 * brace * cross - 0.0092928 * floor;
        const upperChest =
          0.261 - pillar * (0.06486 + 0.0159 * brace) - 0.019 * brace * roof + 0.0144 * floor * door + 0.0154464 * belt;
        const middleChest =
          0.214 -
          0.0587118 * pillar +
          brace * (0.03099 * belt - 0.018 * (roof + brace)) +
          0.030408 * floor +
          door * (0.00817 - 0.00364 * belt);
        const lowerChest = 0.74 + brace * (0.227 * brace - 0.61) - 0.031296 * floor - 0.031872 * roof;
        const upperRib = 28.98 + 3.818 * floor - 4.2 * pillar * brace + 1.27296 * belt - 2.68065 * roof;
        const middleRib = 35.31728 + 2.95 * floor - brace * (5.057 * pillar + 3.795) - 3.4431 * roof;
        const lowerRib = 46.36 - 9.9 * brace - 4.4505 * pillar;
        const chest = over(upperChest, 0.32) + over(middleChest, 0.32) + over(lowerChest, 0.32);
        const ribs = over(upperRib, 32) + over(middleRib, 32) + over(lowerRib, 32);
        f[0] =
          1.98 + 4.9 * pillar + 6.67 * brace + 6.98 * floor + 4.01 * cross + 1.78 * door + 1e-5 * belt + 2.73 * roof;
        f[1] = 4.72 - 0.5 * cross - 0.19 * brace * floor;
        f[2] = (pillarVelocity + doorVelocity) / 2;
        f[3] =
          over(abdomenLoad, 1) + chest + ribs + over(f[1], 4) + over(pillarVelocity, 9.9) + over(doorVelocity, 15.7);
      },
    },
  ),
  realWorld(61, 'Water resource planning', "Five costs of a town's storm drainage, set by only three variables.", {
    objectiveNames: [
      'Drainage network cost ($)',
      'Storage cost ($)',
      'Treatment cost ($)',
      'Expected flood damage ($)',
      'Expected economic loss ($)',
      VIOLATION,
    ],
    variableNames: ['Detention storage capacity', 'Greatest treatment rate', 'Greatest overflow rate'],
    lower: repeat(0.01, 3),
    upper: [0.45, 0.1, 0.1],
    evaluate([storage, treatment, overflow], f) {
      const capacity = storage * treatment;
      f[0] = 106_780.37 * (treatment + overflow) + 61_704.67;
      f[1] = 3000 * storage;
      f[2] = TREATMENT_COST * treatment;
      f[3] = 250 * 2289 * exp(2.74 - 39.75 * treatment + 9.9 * overflow);
      f[4] = 25 * (1.39 / capacity + 4940 * overflow - 80);
      f[5] =
        over(0.00139 / capacity + 4.94 * overflow - 0.08, 1) +
        over(0.000306 / capacity + 1.082 * overflow - 0.0986, 1) +
        over(12.307 / capacity + 49_408.24 * overflow + 4051.02, 50_000) +
        over(2.098 / capacity + 8046.33 * overflow - 696.71, 16_000) +
        over(2.138 / capacity + 7883.39 * overflow - 705.04, 10_000) +
        // A product, unlike its neighbours, in the suite's own code.
        over(0.417 * capacity + 1721.26 * overflow - 136.54, 2000) +
        over(0.164 / capacity + 631.13 * overflow - 54.48, 550);
    },
  }),
];
