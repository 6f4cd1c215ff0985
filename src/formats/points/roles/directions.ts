/** Names of what people usually want more of. A direction is only ever suggested: nothing applies it unasked. */
import type { Layout } from './layout.ts';
import { wordsOf } from './names.ts';

const MORE =
  /^(?:accuracy|acc|efficiency|precision|recall|auc|auroc|auprc|r2|score|bleu|rouge|psnr|ssim|iou|miou|dice|map|ndcg|mrr|reward|profit|revenue|npv|yield|purity|throughput|fps|bandwidth|strength|stiffness|life|lifetime|durability|reliability|availability|coverage|quality|utility|benefit|sharpe|selectivity|sensitivity|specificity|speedup|lift|thrust|daylight|comfort|rating|mpg|elo|hypervolume)$/;
const LESS =
  /^(?:loss|error|err|cost|drop|gap|penalty|risk|std|sd|var|variance|time|latency|neg|negative|inverse|regret|deficit|brier|cycle)$/;

export function soundsMaximised(name: string): boolean {
  const words = wordsOf(name);
  return (
    words.some((word) => MORE.test(word)) && !words.some((word) => LESS.test(word)) && !/^\s*(?:-|1\s*-)/.test(name)
  );
}

/** The minimised objectives whose names suggest otherwise. */
export const likelyMaximised = (names: readonly string[], { objectives, maximize }: Layout): number[] =>
  objectives.filter((column) => !maximize.includes(column) && soundsMaximised(names[column]));
