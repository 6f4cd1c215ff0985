/** Puts a table on the screen. The one that is there stays until the next is ready, so a failure costs nothing. */
import { decisionSchema } from '../../../formats/decision.ts';
import type { Source } from '../../../workers/explore/protocol.ts';
import type { Start } from '../../handover.ts';
import { goTo } from '../../route.ts';
import { decisionOf } from '../../storage/decisions.ts';
import { reportFailure } from '../../ui/failures.ts';
import { clearComplaints, inform } from '../../ui/notices.ts';
import { setJob } from '../../work/jobs.ts';
import { fitting } from '../limits/limits.ts';
import { forgetAdvice } from './advice.ts';
import { forgetAnswers } from './answers.ts';
import { FIRST_METHOD, useChoices } from './choice.ts';
import { lastOutlook, outlookOf, signatureOf, storedSource, storeSource, type Outlook } from './keeping.ts';
import { subjectOf, TableClient, titleOf, useTable, type Table } from './table.ts';
import { firstView, hover, useView } from './view.ts';

const JOB = 'explore-opening';
let arriving: TableClient | undefined;

function abandon(): void {
  arriving?.interrupt();
  arriving = undefined;
  setJob(JOB);
  useTable.setState({ opening: false });
}

function offerReturn(table: Table, outlook: Outlook): void {
  const { limits, shortlist } = useChoices.getState();
  if (limits.length + shortlist.length === 0 || table.source.run) return;
  inform(`${titleOf(table.source)} is closed, with its limits and shortlist.`, {
    label: 'Undo',
    perform: () => void open(table.source, {}, outlook),
  });
}

function show(table: Table, start: Start, earlier?: Outlook): void {
  const { table: before } = useTable.getState();
  const isSame = before && subjectOf(before.source) === subjectOf(table.source);
  const last = earlier ?? (isSame ? outlookOf(before) : undefined);
  const outlook = last?.columns === signatureOf(table) ? last : undefined;
  const decision = decisionSchema.safeParse(start.decision ?? decisionOf(subjectOf(table.source))).data;
  const limits = fitting(decision?.limits ?? [], table.columns);
  if (before && !isSame) offerReturn(before, outlookOf(before));
  before?.client.interrupt();
  forgetAnswers();
  forgetAdvice();
  hover();
  useTable.setState({ table });
  // Most of what a search evaluates is far from its front, and would leave that little room.
  const ofSearch = table.source.run?.ids && { dominated: false, zoomed: true };
  useView.setState(outlook?.view ?? { ...firstView(table), ...ofSearch }, true);
  useChoices.setState({
    limits,
    settled: limits,
    shortlist: [...new Set(decision?.shortlist)],
    method: outlook ? outlook.method : (start.method ?? FIRST_METHOD),
    around: outlook?.around ?? false,
  });
}

/** `key` is where the source is already stored. Gives whether it is on screen. */
async function open(source: Source, start: Start, outlook?: Outlook, key?: Table['key']): Promise<boolean> {
  abandon();
  const client = (arriving = new TableClient(source));
  const report = (fraction?: number): void => {
    if (arriving === client) setJob(JOB, { text: `Opening ${titleOf(source)}`, fraction, cancel: abandon });
  };
  report();
  useTable.setState({ opening: true });
  try {
    const outline = await client.load(report);
    const table = { ...outline, source, client, key: key ?? (await storeSource(source)) };
    if (arriving !== client) return false;
    arriving = undefined;
    abandon();
    show(table, start, outlook);
    return true;
  } catch (error) {
    if (arriving !== client) return false;
    abandon();
    reportFailure(`${titleOf(source)} could not be opened`, error);
    return false;
  }
}

let resumed = false;

export async function explore(source: Source, start: Start = {}): Promise<void> {
  resumed = true;
  clearComplaints();
  if (await open(source, start)) goTo('explore');
}

/** Brings back the table of the last visit, the first time that the screen shows. */
export async function resume(): Promise<void> {
  const outlook = resumed ? undefined : lastOutlook();
  resumed = true;
  if (!outlook) return;
  useTable.setState({ opening: true });
  const source = await storedSource(outlook.key);
  if (arriving || useTable.getState().table) return;
  if (source) await open(source, {}, outlook, outlook.key);
  else abandon();
}
