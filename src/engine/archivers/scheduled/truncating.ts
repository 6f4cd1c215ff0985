/**
 * A schedule joined to a selection method. Each guarantees at most `size` mutually non-dominated members after
 * maintenance, and no more: a truncated point is forgotten, so one that it dominates may enter later.
 */
import * as z from 'zod';
import { boundingBox, type Points } from '../../points/points.ts';
import { clusteringSelection, selectByClustering } from '../../selection/clustering.ts';
import { crowdingSelection, selectByCrowding } from '../../selection/crowding.ts';
import { distanceSelection, selectByDistance } from '../../selection/distance.ts';
import { defaultDivisions, gridDivisions, gridSelection, selectByGrid } from '../../selection/grid.ts';
import { selectByRemoval } from '../../selection/hypervolume.ts';
import { clusteringLimit, distanceLimit, removalLimit, type Limit } from '../../selection/limits.ts';
import type { Drop } from '../../selection/subset.ts';
import { defineArchiver, type ArchiverDescriptor, type Reason } from '../archiver.ts';
import { checkSchedule, scheduledArchiver, scheduleParameters } from './schedule.ts';

interface Truncation extends Pick<ArchiverDescriptor, 'id' | 'label' | 'summary' | 'citation'> {
  reason: Reason;
  select: (candidates: Points, k: number, drop: Drop) => unknown;
  limit?: (objectives: number, k: number) => Limit;
}

/** For a method with no parameters of its own. */
const truncatingBy = ({ reason, select, limit, ...description }: Truncation): ArchiverDescriptor =>
  defineArchiver({
    ...description,
    parameters: z.strictObject(scheduleParameters),
    complete: (schedule, setting) =>
      limit ? checkSchedule(schedule, setting, limit(setting.objectives, schedule.size)) : schedule,
    create: (schedule, context) =>
      scheduledArchiver(schedule, context, reason, (candidates, drop) => select(candidates, schedule.size, drop)),
  });

/** Each truncation leaves every candidate within twice the least possible distance of a member. */
export const distance = truncatingBy({
  id: 'distance',
  label: 'Distance',
  summary: 'On overflow, chooses its members anew, each time the one farthest from those already chosen.',
  citation: distanceSelection.citation,
  reason: 'too near to {row}, which was chosen',
  select: selectByDistance,
  limit: distanceLimit,
});

/** With a size of at least 2M, it never loses an objective's best value. */
export const crowding = truncatingBy({
  id: 'crowding',
  label: 'Crowding',
  summary: "On overflow, repeatedly removes the member with the smallest of NSGA-II's crowding distances.",
  citation: crowdingSelection.citation,
  reason: 'had the smallest crowding distance',
  select: selectByCrowding,
});

/** Each truncation keeps one member of every cluster. The front's ends may go. */
export const clustering = truncatingBy({
  id: 'clustering',
  label: 'Clustering',
  summary: 'On overflow, merges the nearest clusters and keeps the most central member of each, as SPEA does.',
  citation: clusteringSelection.citation,
  reason: 'in one cluster with {row}, which stands for it',
  select: selectByClustering,
  limit: clusteringLimit,
});

/** A truncation empties no cell while another holds two members. */
export const grid = defineArchiver({
  id: 'grid',
  label: 'Adaptive grid',
  summary: 'On overflow, removes random members from the fullest cells of a grid over its range, as PAES does.',
  citation: gridSelection.citation,
  parameters: z.strictObject({ ...scheduleParameters, divisions: gridDivisions }),
  complete: (parameters, { objectives }) => ({
    ...parameters,
    divisions: parameters.divisions ?? defaultDivisions(parameters.size, objectives),
  }),
  mechanism: {
    label: 'Grid',
    shape: ({ divisions = 1 }, [left, bottom, right, top]) =>
      right > left && top > bottom
        ? { kind: 'grid', origin: [left, bottom], cell: [(right - left) / divisions, (top - bottom) / divisions] }
        : undefined,
  },
  create({ divisions, ...schedule }, context) {
    /** The corners of the latest truncation's grid. */
    let corners: number[] = [];
    const archiver = scheduledArchiver(
      schedule,
      context,
      'drawn at random from the fullest cell',
      (candidates, drop) => {
        const { lower, upper } = boundingBox(candidates);
        if (context.objectives === 2) corners = [...lower, ...upper];
        selectByGrid(candidates, { k: schedule.size, divisions }, context.random, drop);
      },
    );
    return Object.assign(archiver, { state: () => corners });
  },
});

/** Each removal loses the least hypervolume that it can, against a reference point that follows the candidates. */
export const hypervolume = truncatingBy({
  id: 'hypervolume',
  label: 'Hypervolume',
  summary: 'On overflow, repeatedly removes the member that contributes the least hypervolume.',
  citation: 'Knowles, Corne and Fleischer 2003, Bounded Archiving Using the Lebesgue Measure',
  reason: 'contributed the least hypervolume',
  select: selectByRemoval,
  limit: removalLimit,
});
