import type { ReportOptions } from '../../../engine/study/report/report.ts';
import type { StudyClient } from '../../../workers/study/client.ts';
import type { ExportFormat } from '../../../workers/study/protocol.ts';
import type { KeptStudy } from '../../storage/database.ts';
import { reportFailure } from '../../ui/failures.ts';
import { download, fileName } from '../../ui/files.ts';
import { asJob } from '../../work/jobs.ts';

const EXTENSIONS = { latex: 'tex', csv: 'csv', runs: 'csv', json: 'json' };

/** With `table`, only that one of the report's tables. */
export async function exportStudy(
  { client, record }: { client: StudyClient; record: KeptStudy },
  format: ExportFormat,
  options: ReportOptions = {},
  table?: { position: number; title: string },
): Promise<void> {
  try {
    const content = await asJob(`Exporting “${record.spec.name}”`, (signal) =>
      client.call((api) => api.write(format, options, table?.position), signal),
    );
    const part = table?.title ?? (format === 'runs' ? 'runs' : '');
    download(content, fileName([record.spec.name, part], EXTENSIONS[format]));
  } catch (error) {
    reportFailure('The study could not be exported', error);
  }
}

/** The file that `pareto-lab study` takes. */
export function exportSpec(spec: { name?: string }): void {
  const content = new Blob([`${JSON.stringify(spec, undefined, 2)}\n`], { type: 'application/json' });
  download(content, fileName([spec.name ?? 'study', 'spec'], 'json'));
}
