/**
 * Functions that give the same bits in Node and in every browser. The native ones do not;
 * arithmetic, `Math.sqrt`, `abs`, `floor`, `round`, `min` and `max` do.
 */
import { toByteArray } from 'base64-js';
import { MATH_MODULE } from '../wasm/math.generated.ts';

type Unary = 'sin' | 'cos' | 'tan' | 'asin' | 'acos' | 'atan' | 'sinh' | 'cosh' | 'tanh';
type PortableMath = Record<Unary | 'exp' | 'log' | 'log2' | 'log10', (x: number) => number> &
  Record<'pow' | 'atan2', (a: number, b: number) => number>;

const module = new WebAssembly.Module(Uint8Array.from(toByteArray(MATH_MODULE)));

export const { sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, exp, log, log2, log10, pow } =
  new WebAssembly.Instance(module).exports as PortableMath;

export const square = (x: number): number => x * x;

export const clamp = (x: number, lower: number, upper: number): number => (x < lower ? lower : x > upper ? upper : x);
