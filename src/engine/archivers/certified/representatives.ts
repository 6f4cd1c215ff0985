import { allocate, type Points } from '../../points/points.ts';
import { Assignment } from '../../selection/cover/assignment.ts';
import { CoverProblem, type Choice } from '../../selection/cover/problem.ts';

/**
 * At most `count` candidates, `first` among them: again and again, the best one for the target that is covered worst.
 * This is where `cover` starts from. The points are on one scale.
 */
export function representatives(
  candidates: Points,
  targets: Points,
  count: number,
  first: Iterable<number> = [],
): Choice {
  const assignment = new Assignment(new CoverProblem(candidates, targets, allocate(0, targets.dimension), 0), first);
  while (assignment.members.length < count && assignment.grow());
  return { members: assignment.members, loss: assignment.loss };
}
