/** The sizes that the user has given panes. They reach a screen's grid as variables, and it keeps them in bounds. */
import { readSetting, writeSetting } from '../storage/settings.ts';

export function setLength(name: string, pixels: unknown): void {
  const valid = typeof pixels === 'number' && Number.isFinite(pixels);
  document.documentElement.style.setProperty(name, valid ? `${Math.max(0, pixels)}px` : '');
}

/** Without a size, the pane has its default. */
export const resize = (pane: string, pixels: unknown): void => setLength(`--chosen-${pane}`, pixels);

export function remember(pane: string, pixels: number | undefined): void {
  resize(pane, pixels);
  writeSetting(`pane/${pane}`, pixels);
}

export const recall = (pane: string): void => resize(pane, readSetting(`pane/${pane}`));
