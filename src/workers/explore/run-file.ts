/** A table with its limits and shortlist, as the file of a run that replays it. */
import { Analysis } from '../../engine/run/analysis.ts';
import { DATA_ID } from '../../engine/run/dataset.ts';
import { planRun } from '../../engine/run/plan.ts';
import { Runner } from '../../engine/run/runner.ts';
import { loadWebAssembly } from '../../engine/wasm/kernel.ts';
import type { Decision } from '../../formats/decision.ts';
import { jsonBlob } from '../../formats/json.ts';
import { writeRunFile } from '../../formats/run-file/write.ts';
import type { Sheet } from './sheet.ts';

export function runFileOf(sheet: Sheet, { limits, shortlist }: Decision, batchSize?: number): Blob {
  loadWebAssembly();
  const problem = { id: DATA_ID, name: sheet.source.file.name, batchSize };
  const recording = new Runner(planRun({ problem, history: 'full' }, sheet.dataset)).complete();
  const explore = { limits, shortlist: sheet.indicesOf(shortlist).map((index) => sheet.rows[index]) };
  return jsonBlob({ ...writeRunFile(new Analysis(recording), undefined, { measured: false }), explore });
}
