/** The Lab's worker. One instance checks set-ups; each run has another, so that ending it ends nothing else. */
import { expose } from 'comlink';
import type { Dataset } from '../../engine/run/dataset.ts';
import type { RunSpecInput } from '../../engine/run/spec.ts';
import { loadWebAssembly } from '../../engine/wasm/kernel.ts';
import { lifeline } from '../lifeline.ts';
import type { DataInput, Progress } from './files/file-protocol.ts';
import type { Lens, OpenedRun, Viewpoint } from './protocol.ts';
import type { FrameRequest } from './views/frame-protocol.ts';
import type { ChartRequest, SolutionsRequest } from './views/results-protocol.ts';
import { describeCatalog, preview } from './run/preview.ts';
import type { Session } from './run/session.ts';

// Without it nothing here works, and one failure at the start says so best.
loadWebAssembly();

let session: Session;

// The first screen needs neither of these.
const runs = (): Promise<typeof import('./run/run-api.ts')> => import('./run/run-api.ts');
const files = (): Promise<typeof import('./files/files.ts')> => import('./files/files.ts');
const datasetFor = async (data?: DataInput, onProgress?: Progress): Promise<Dataset | undefined> =>
  data && (await files()).loadDataset(data, onProgress);

const api = {
  lifeline,
  catalog: describeCatalog,
  preview: async (draft: unknown, data?: DataInput) => preview(draft, await datasetFor(data)),
  suggestPoint: async (problem: unknown, data?: DataInput) =>
    (await runs()).suggestPoint(problem, await datasetFor(data)),
  identify: async (file: Blob, name: string) => (await files()).identify(file, name),
  inspectData: async (data: DataInput, onProgress?: Progress) => (await files()).inspectData(data, onProgress),
  fronts: async (file: Blob) => (await import('./files/fronts.ts')).readFronts(file),
  writeLink: async (draft: Pick<RunSpecInput, 'problem'>) => (await files()).writeLink(draft),
  readLink: async (text: string) => (await files()).readLink(text),

  async start(spec: unknown, data?: DataInput, onProgress?: Progress): Promise<OpenedRun> {
    session = (await runs()).startSession(spec, await datasetFor(data, onProgress));
    return session.describe();
  },
  async open(file: Blob): Promise<OpenedRun> {
    const opened = await (await files()).openRun(file);
    session = opened.session;
    return { ...session.describe(), summary: opened.summary };
  },
  advance: (target: number, budgetMs: number) => session.advance(target, budgetMs),
  frame: async (request: FrameRequest) => (await runs()).transferredFrame(session, request),
  comparison: async (viewpoint: Viewpoint) => (await runs()).comparisonOf(session.scene(viewpoint)),
  enough: async (viewpoint: Viewpoint) => (await runs()).enoughOf(session.scene(viewpoint)),
  chart: (request: ChartRequest) => session.chart(request),
  solutions: async (request: SolutionsRequest) => (await runs()).solutions.page(session.scene(request), request),
  story: async (row: number) => (await runs()).storyOf(session.analysis, row),
  spec: (lens: Lens) => session.specToExport(lens),
  measureCurves: (lens?: Lens) => session.measureCurves(lens),
  exportRun: async (lens?: Lens, options?: { measured: boolean }) => (await files()).exportRun(session, lens, options),
  exportCsv: async (viewpoint: Viewpoint, key: string) => (await files()).exportCsv(session, viewpoint, key),
};

export type LabApi = typeof api;

expose(api);
