/** The figure and the report as files. React writes them, so users' text stays text. */
import { renderToStaticMarkup } from 'react-dom/server';
import { useChoices } from '../state/choice.ts';
import type { Table } from '../state/table.ts';
import { Figure } from './Figure.tsx';
import { Report } from './Report.tsx';
import { suggestedChoice, takeSnapshot } from './snapshot.ts';

const PNG_SCALE = 3;

export async function svgOf(table: Table): Promise<Blob> {
  const markup = renderToStaticMarkup(<Figure snapshot={await takeSnapshot(table)} titled />);
  // XML has no way to write most control characters.
  return new Blob([markup.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')], { type: 'image/svg+xml' });
}

export async function pngOf(table: Table): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(await svgOf(table)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function reportOf(table: Table): Promise<Blob> {
  const [{ limits }, suggested] = [useChoices.getState(), suggestedChoice()];
  const snapshot = await takeSnapshot(table);
  const ids = snapshot.shortlist.designs.map(({ id }) => id);
  const choice = ids.length > 0 ? ({ set: 'shortlist', ids } as const) : (suggested ?? ({ set: 'front' } as const));
  const gives = { shortlist: 'the shortlist', suggestion: 'the suggestion', front: 'the front', passing: '' }[
    choice.set
  ];
  const { text, file } = await table.client.call((remote) => remote.command({ limits, ...choice }));
  // A command is of no use to a reader who cannot have its file.
  const report = <Report snapshot={snapshot} time={Date.now()} command={file ? undefined : { text, gives }} />;
  return new Blob([`<!doctype html>\n${renderToStaticMarkup(report)}\n`], { type: 'text/html' });
}
