/**
 * Functions that give the same bits in Node and in every browser. The native ones do not;
 * arithmetic, `Math.sqrt`, `abs`, `floor`, `round`, `min` and `max` do.
 */
import { instantiate } from '../wasm/instance.ts';
import { MATH_MODULE } from '../wasm/math.generated.ts';

type Unary = 'sin' | 'cos' | 'tan' | 'asin' | 'acos' | 'atan' | 'sinh' | 'cosh' | 'tanh';
type PortableMath = Record<Unary | 'exp' | 'log' | 'log2' | 'log10', (x: number) => number> &
  Record<'pow' | 'atan2', (a: number, b: number) => number>;

/** Started as it is imported, since a wrapper would slow every call. A refusal is put off until the first call. */
function start(): PortableMath {
  try {
    return instantiate<PortableMath>(MATH_MODULE, 1).functions;
  } catch (error) {
    const refuse = (): never => {
      throw error;
    };
    return new Proxy({} as PortableMath, { get: () => refuse });
  }
}

export const { sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, exp, log, log2, log10, pow } = start();

export const square = (x: number): number => x * x;

export const clamp = (x: number, lower: number, upper: number): number => (x < lower ? lower : x > upper ? upper : x);
