/** The worker that answers what needs no run, and the catalogue that it gives the forms. */
import { use } from 'react';
import type { Connection } from '../workers/connection.ts';
import { connectLab, type Lab } from '../workers/lab/client.ts';
import type { Catalog } from '../workers/lab/protocol.ts';
import type { LabApi } from '../workers/lab/worker.ts';

let connection: Connection<LabApi> | undefined;

/** It holds nothing that cannot be had again, so after a crash the next question starts another. */
export function askDesk<T>(action: (lab: Lab) => Promise<T>): Promise<T> {
  if (!connection || connection.closed) connection = connectLab(() => {});
  return connection.call(action);
}

export const catalogReady: Promise<Catalog> = askDesk((lab) => lab.catalog());
// Whatever uses it shows the failure, and on some screens nothing does.
catalogReady.catch(() => {});

export const useCatalog = (): Catalog => use(catalogReady);

export const restartDesk = (): void => connection?.close();
