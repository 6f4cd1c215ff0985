import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import { messageOf } from '../../../engine/messages/errors.ts';
import type { DataInput, DataReport } from '../../../workers/lab/files/file-protocol.ts';
import { askDesk } from '../../catalog.ts';

export interface Reading {
  /** The last report, which is of an earlier input while `busy`. */
  report?: DataReport;
  /** Why the file could not be read at all. */
  failure?: string;
  busy: boolean;
  fraction?: number;
}

export function useReport(input: DataInput): Reading {
  const [result, setResult] = useState<{ input: DataInput; report?: DataReport; failure?: string }>();
  const [fraction, setFraction] = useState<number>();
  useEffect(() => {
    let wanted = true;
    askDesk((lab) => lab.inspectData(input, proxy(setFraction))).then(
      (report) => wanted && setResult({ input, report }),
      (error: unknown) =>
        wanted && setResult({ input, failure: messageOf(error) || 'The worker that read it stopped.' }),
    );
    return () => void (wanted = false);
  }, [input]);
  return { ...result, busy: result?.input !== input, fraction };
}
