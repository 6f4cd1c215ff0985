import type { ComponentSpec } from '../../../engine/descriptors/descriptor.ts';
import type { DataInput } from '../../../workers/lab/files/file-protocol.ts';
import { inform } from '../../ui/notices.ts';
import { hasOwnFormulas, isReplay } from './draft.ts';
import { removePreference, suggestPoint } from './preference.ts';
import { clearRun, useRun } from './run.ts';
import { edit, replaceSetup, useSetup } from './setup.ts';
import { resetAxes, resetView, setView, useView } from './view.ts';

/** Changes the problem's parameters. Without a run the plot follows at once, and must not keep the old front's zoom. */
export function editProblem(problem: ComponentSpec): void {
  const before = useSetup.getState().draft.problem;
  edit({ problem });
  if (useRun.getState().run) return;
  if (problem.objectives === before.objectives) setView({ ranges: {} });
  else resetAxes();
}

/** Puts another problem or file in the set-up. What was given in the old one's units does not carry over. */
export function changeProblem(problem: ComponentSpec, data?: DataInput): void {
  const before = useSetup.getState();
  const { algorithm, generations, evaluations, seed, archivers, selections, indicators, preference } = before.draft;
  const search = isReplay({ problem }) ? {} : { algorithm, generations, evaluations };
  // An example's small archives would throw most of a user's file away.
  const lists = data && before.example ? {} : { archivers, selections, indicators };
  const kept = Object.entries({ ...search, seed, ...lists }).filter(([, value]) => value !== undefined);
  replaceSetup({ problem, ...Object.fromEntries(kept) }, { data });

  // A finished run is under Runs. One that is not stays on screen until the next replaces it.
  if (!useRun.getState().run || (data && useRun.getState().stage === 'finished')) {
    clearRun();
    resetView({ markLost: useView.getState().markLost });
  }
  if (preference) void (data ? removePreference() : suggestPoint());
  if (hasOwnFormulas(before.draft)) {
    inform('Your formulas have been replaced.', { label: 'Undo', perform: () => replaceSetup(before.draft) });
  }
}
