/** A study that is open in this tab. What the browser will not store stays here, and is offered to it again. */
import { create } from 'zustand';
import { messageOf } from '../../../engine/messages/errors.ts';
import type { Timing } from '../../../engine/study/estimate.ts';
import type { TaskResult } from '../../../engine/study/result.ts';
import type { StudyClient } from '../../../workers/study/client.ts';
import type { Outline } from '../../../workers/study/protocol.ts';
import type { KeptStudy } from '../../storage/database.ts';
import { askToPersist } from '../../storage/persistence.ts';
import { complain } from '../../ui/notices.ts';
import { exportStudy } from './exporting.ts';
import { readResults, writeRecord } from './records.ts';

interface StudyState {
  /** Grows with every result. */
  revision: number;
  /** How many runs have a result. */
  ended: number;
  /** Why some of it is in this tab only. */
  unstored?: string;
  /** Why it could not go on, and what to do. */
  failure?: string;
}

export class Study {
  readonly state = create<StudyState>(() => ({ revision: 0, ended: 0 }));
  /** They give the time left until runs have finished. */
  probes: Timing[] = [];
  /** Absent while the record itself has to be written. */
  private unwritten?: TaskResult[];
  private writing = Promise.resolve();

  constructor(
    public record: KeptStudy,
    readonly outline: Outline,
    readonly client: StudyClient,
    stored: boolean,
  ) {
    if (stored) this.unwritten = [];
  }

  /** In this tab; `renameStudy` also stores it. */
  retitle(name: string): void {
    this.record = { ...this.record, spec: { ...this.record.spec, name } };
    this.client.name = name;
    this.state.setState(({ revision }) => ({ revision: revision + 1 }));
  }

  /** Takes results that are in the store already. */
  recall(results: readonly TaskResult[]): void {
    for (const result of results) this.client.add(result);
    const revision = this.state.getState().revision + 1;
    this.state.setState({ revision, ended: this.client.results.size, failure: undefined });
  }

  /** Takes what other tabs have stored. What they told it but could not store is written with its next result. */
  async catchUp(): Promise<void> {
    await this.writing;
    const stored = await readResults(this.record.id).catch(() => []);
    const { results } = this.client;
    const news = stored.filter(({ task, status }) => ![status, 'done'].includes(results.get(task)?.status ?? ''));
    if (news.length > 0) this.recall(news);
    const tasks = new Set(stored.map(({ task }) => task));
    this.unwritten = this.unwritten?.concat([...results.values()].filter(({ task }) => !tasks.has(task)));
  }

  /** Takes new results, and stores them with all that is still unwritten. Never rejects. */
  keep(results: readonly TaskResult[]): Promise<void> {
    this.recall(results);
    return (this.writing = this.writing.then(() => this.write(results)));
  }

  written(): Promise<void> {
    return this.writing;
  }

  private async write(results: readonly TaskResult[]): Promise<void> {
    this.unwritten = this.unwritten?.concat(results);
    try {
      await writeRecord(this.record, this.client.results, this.unwritten);
      this.unwritten = [];
      askToPersist();
      this.state.setState({ unstored: undefined });
    } catch (error) {
      const cause = messageOf(error);
      if (this.state.getState().unstored) return;
      this.state.setState({ unstored: cause });
      complain(`New results of “${this.record.spec.name}” will be gone after a reload, because ${cause}.`, {
        label: 'Export it',
        perform: () => void exportStudy(this, 'json'),
      });
    }
  }
}
