/** Ending this worker ends a slow suggestion, and nothing else. */
import { expose } from 'comlink';
import { loadWebAssembly } from '../../engine/wasm/kernel.ts';
import { lifeline } from '../lifeline.ts';
import { advise, curveOf, type CurvePoint, type Field } from './advice.ts';

loadWebAssembly();

const BUDGET_MS = 100;
let curve: Iterator<CurvePoint, undefined> | undefined;

const api = {
  lifeline,
  advise,
  beginCurve: (field: Field, alpha: number): void => void (curve = curveOf(field, alpha)),
  /** The next points of the curve; none after its end. */
  continueCurve(): CurvePoint[] {
    const points: CurvePoint[] = [];
    for (const deadline = performance.now() + BUDGET_MS; points.length === 0 || performance.now() < deadline;) {
      const point = curve?.next().value;
      if (!point) break;
      points.push(point);
    }
    return points;
  },
};

export type AdviceApi = typeof api;

expose(api);
