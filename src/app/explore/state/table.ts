/** The table on screen, and the worker that holds it. */
import { proxy, type Remote } from 'comlink';
import { create } from 'zustand';
import { Connection, Interrupted } from '../../../workers/connection.ts';
import type { Outline, Source } from '../../../workers/explore/protocol.ts';
import type { TableApi } from '../../../workers/explore/table-worker.ts';
import type { Progress } from '../../../workers/lab/files/file-protocol.ts';
import { idOfTable } from '../../storage/decisions.ts';

/** After a crash or a cancel, the next call reads the table into a new worker. */
export class TableClient {
  private live?: { connection: Connection<TableApi>; ready: Promise<Outline> };

  constructor(private readonly source: Source) {}

  load(onProgress?: Progress): Promise<Outline> {
    return this.revive(onProgress).ready;
  }

  async call<T>(action: (table: Remote<TableApi>) => Promise<T>): Promise<T> {
    const { connection, ready } = this.revive();
    await ready;
    return connection.call(action);
  }

  /** Cancel ends the worker, and so the calls that wait behind the one that was meant. These ask again while `wanted`. */
  async insist<T>(action: (table: Remote<TableApi>) => Promise<T>, wanted: () => boolean): Promise<T> {
    for (let crashes = 0; ;) {
      try {
        return await this.call(action);
      } catch (error) {
        if (!(error instanceof Interrupted) || !wanted() || (error.crashed && crashes++ > 0)) throw error;
      }
    }
  }

  interrupt(): void {
    this.live?.connection.close();
  }

  private revive(onProgress?: Progress): NonNullable<TableClient['live']> {
    if (this.live && !this.live.connection.closed) return this.live;
    const worker = new Worker(new URL('../../../workers/explore/table-worker.ts', import.meta.url), { type: 'module' });
    const connection = new Connection<TableApi>(worker, () => {});
    const ready = connection.call((table) => table.open(this.source, onProgress && proxy(onProgress)));
    return (this.live = { connection, ready });
  }
}

export interface Table extends Outline {
  /** Where the browser keeps its source. It differs for each opening. */
  key: `explore/${string}`;
  source: Source;
  client: TableClient;
}

export const useTable = create<{ table?: Table; opening: boolean }>(() => ({ opening: false }));

/** Limits and a shortlist belong to a file, or to a run at all its generations. */
export const subjectOf = (source: Source): string => source.run?.id ?? idOfTable(source);

export const titleOf = ({ run, file }: Source): string => run?.title ?? file.name;
