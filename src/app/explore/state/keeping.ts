/** What a reload brings back: the table, its limits and shortlist, and the way that it was looked at. */
import * as z from 'zod';
import { messageOf } from '../../../engine/messages/errors.ts';
import type { Source } from '../../../workers/explore/protocol.ts';
import { withDatabase } from '../../storage/database.ts';
import { keepDecision } from '../../storage/decisions.ts';
import { readTabSetting, writeTabSetting } from '../../storage/settings.ts';
import { inform } from '../../ui/notices.ts';
import { useChoices } from './choice.ts';
import { subjectOf, titleOf, useTable, type Table } from './table.ts';
import { useView, viewSchema } from './view.ts';

const SETTING = 'explore';
/** Other tabs have tables of their own. */
const KEPT_TABLES = 4;

const outlookSchema = z.object({
  key: z.templateLiteral(['explore/', z.string()]),
  /** The view and the method hold for a table with these columns. */
  columns: z.string(),
  view: viewSchema,
  method: z.looseObject({ id: z.string() }).optional(),
  around: z.boolean(),
});

export type Outlook = z.output<typeof outlookSchema>;

export const signatureOf = ({ columns }: Pick<Table, 'columns'>): string =>
  JSON.stringify(columns.map(({ key, better }) => [key, better]));

export function outlookOf(table: Table): Outlook {
  const { method, around } = useChoices.getState();
  return { key: table.key, columns: signatureOf(table), view: useView.getState(), method, around };
}

export const lastOutlook = (): Outlook | undefined => outlookSchema.safeParse(readTabSetting(SETTING)).data;

export const storedSource = (key: Table['key']): Promise<Source | undefined> =>
  withDatabase((database) => database.get('setup', key)).catch(() => undefined);

export async function storeSource(source: Source): Promise<Table['key']> {
  const key = `explore/${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}` as const;
  await withDatabase(async (database) => {
    await database.put('setup', source, key);
    const own = (await database.getAllKeys('setup')).filter((other) => other.startsWith('explore/'));
    for (const old of own.slice(0, -KEPT_TABLES)) await database.delete('setup', old);
  }).catch((error: unknown) =>
    inform(`After a reload you will have to open ${titleOf(source)} again, because ${messageOf(error)}.`),
  );
  return key;
}

function keepChoices(): void {
  const { table } = useTable.getState();
  if (!table) return;
  const { settled: limits, shortlist } = useChoices.getState();
  const generation = table.source.run?.generation;
  keepDecision(subjectOf(table.source), { ...(generation && { generation }), limits, shortlist });
}

function keepOutlook(): void {
  const { table } = useTable.getState();
  if (table) writeTabSetting(SETTING, outlookOf(table));
}

useView.subscribe(keepOutlook);
useChoices.subscribe((choices, before) => {
  if (choices.settled !== before.settled || choices.shortlist !== before.shortlist) keepChoices();
  if (choices.method !== before.method || choices.around !== before.around) keepOutlook();
});
