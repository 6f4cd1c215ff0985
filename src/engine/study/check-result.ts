import { validate } from '../descriptors/validate.ts';
import { InputError } from '../messages/errors.ts';
import type { StudyPlan } from './plan.ts';
import { resultSchema, type SetResult, type TaskResult } from './result.ts';

/** Gives a stored value back as a result of this plan, or throws an `InputError`: its run is then to be done again. */
export function checkResult(plan: StudyPlan, stored: unknown): TaskResult {
  const result = validate(resultSchema, stored);
  const task = plan.tasks.at(result.task);
  if (!task) throw new InputError('is not a run of this study', ['task']);
  if (result.status !== 'done') return result;
  const [indicators, moments] = [task.spec.indicators.length, task.checkpoints.length];
  const fits = (set: SetResult): boolean =>
    set.indicators.length === indicators &&
    (set.curves?.length ?? 0) === (moments > 0 ? indicators : 0) &&
    (set.curves ?? []).every((curve) => curve.length === moments);
  const whole = [result.sets, result.timing.sets].every(({ length }) => length === plan.sets.length);
  if (whole && result.sets.every(fits) && (result.checkpoints?.length ?? 0) === moments) return result;
  throw new InputError("do not fit the study's sets, indicators and checkpoints", ['sets']);
}
