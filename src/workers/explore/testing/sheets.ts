import { loadDataset } from '../../lab/files/data.ts';
import { layoutOf } from '../../../formats/points/roles/overrides.ts';
import { readPointFile } from '../../../formats/points/blob.ts';
import { Sheet } from '../sheet.ts';

export const uploadOf = (name: string, text: string) => ({ id: text, name, content: new Blob([text]) });

/** A table as Explore opens it, with the roles that `options` give. */
export async function sheetOf(text: string, options = {}, more = {}, name = 'table.csv') {
  const file = uploadOf(name, text);
  const layout = 'variables' in more ? undefined : layoutOf(await readPointFile(file.content, more.syntax), options);
  const input = { file, syntax: {}, layout, ...more };
  return new Sheet(input, await loadDataset(input));
}
