import { exp, log } from '../../numbers/math.ts';

const TERMS = 500;

/**
 * P(χ² ≥ statistic), the regularised upper incomplete gamma function Q(degrees/2, statistic/2).
 * The light libraries take it as 1 − P, which turns every p-value below 10⁻¹⁶ into 0.
 */
export function chiSquaredTail(statistic: number, degrees: number): number {
  if (statistic <= 0) return 1;
  const [a, x] = [degrees / 2, statistic / 2];
  let logGamma = degrees % 2 === 0 ? 0 : log(Math.PI) / 2;
  for (let factor = a - 1; factor > 0; factor--) logGamma += log(factor);
  const density = exp(a * log(x) - x - logGamma);

  // Both expansions are summed from their last term: the power series of P, and Legendre's continued fraction of Q.
  let tail = 0;
  if (x < a + 1) {
    for (let n = TERMS; n > 0; n--) tail = ((1 + tail) * x) / (a + n);
    return 1 - (density * (1 + tail)) / a;
  }
  for (let n = TERMS; n > 0; n--) tail = (n * (n - a)) / (x + 2 * n + 1 - a - tail);
  return density / (x + 1 - a - tail);
}
