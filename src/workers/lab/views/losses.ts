/** What a set loses against everything seen, and whether outliers distort that. */
import { lossOnScale, type Loss } from '../../../engine/loss/loss.ts';
import { frontOf } from '../../../engine/loss/scale.ts';
import { lossSentence } from '../../../engine/loss/sentence.ts';
import { countOf, subsetOf, type Points } from '../../../engine/points/points.ts';
import { feasibleOf, membersOf } from '../../../engine/run/recording.ts';
import { adviseAlpha, alphaSentence, alphaSurvivors } from '../../../engine/selection/alpha.ts';
import type { OutlierOffer } from './results-protocol.ts';
import type { Scene } from './sets.ts';

/** What final sets are chosen from: a set's non-dominated members. */
export const candidatesOf = ({ analysis: { recording }, generation }: Scene, set: number): Points =>
  frontOf(feasibleOf(recording, membersOf(recording, set, generation)).points);

/** The non-dominated solutions found, less the outliers that `alpha` drops. */
export const withoutOutliers = (found: Points, alpha: number): Points =>
  alpha > 0 ? subsetOf(found, alphaSurvivors(found, alpha)) : found;

export function describeLoss({ analysis }: Scene, loss: Loss, size: number, among: number, alpha: number): string {
  if (!Number.isFinite(loss.loss)) return 'The objective values are too large to measure what it loses.';
  const sentence = lossSentence(loss, { size, among, names: analysis.recording.plan.subject.columns.objectives });
  return alpha > 0 ? `Outliers aside, ${sentence[0].toLowerCase()}${sentence.slice(1)}` : sentence;
}

/** `members` are feasible, and neither they nor `found` are none. */
export function lossInWords(scene: Scene, members: Points, found: Points, alpha = 0): string {
  const reference = withoutOutliers(found, alpha);
  return describeLoss(scene, lossOnScale(members, reference), countOf(members), countOf(reference), alpha);
}

export function outlierOffer(scene: Scene): OutlierOffer | undefined {
  const { analysis, spec, source } = scene;
  if (source > spec.archivers.length || spec.selections.some(({ alpha }) => alpha)) return undefined;
  const candidates = candidatesOf(scene, source);
  const advice = countOf(candidates) > 0 ? adviseAlpha(candidates) : undefined;
  const names = analysis.recording.plan.subject.columns.objectives;
  return advice && { alpha: advice.alpha, text: alphaSentence(advice, names) };
}
