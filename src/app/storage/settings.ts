/** Small values that outlive a reload. The page works without them, so a store that refuses is no error. */

/** A setting written by a later version of this layout is ignored, not misread. */
const VERSION = 1;

type Scope = 'localStorage' | 'sessionStorage';

const keyOf = (name: string): string => `pareto-lab/${name}`;

export function readSetting(name: string, scope: Scope = 'localStorage'): unknown {
  try {
    const stored = JSON.parse(window[scope].getItem(keyOf(name)) ?? '{}') as { version?: number; value?: unknown };
    return stored.version === VERSION ? stored.value : undefined;
  } catch {
    return undefined;
  }
}

/** Says whether the value was stored. */
export function writeSetting(name: string, value: unknown, scope: Scope = 'localStorage'): boolean {
  try {
    window[scope].setItem(keyOf(name), JSON.stringify({ version: VERSION, value }));
    return true;
  } catch {
    return false;
  }
}

/** A tab's own value comes first, so that two tabs do not swap theirs on a reload. A new tab gets the latest of any. */
export const readTabSetting = (name: string): unknown => readSetting(name, 'sessionStorage') ?? readSetting(name);

export function writeTabSetting(name: string, value: unknown): void {
  writeSetting(name, value, 'sessionStorage');
  writeSetting(name, value);
}
