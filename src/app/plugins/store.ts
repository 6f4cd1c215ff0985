/** The plug-ins that the user has loaded. They are never stored, so no code runs that was not chosen in this visit. */
import { createContext } from 'react';
import { create } from 'zustand';
import type { PluginRecord } from '../../engine/plugins/plugin.ts';
import { withRecords } from '../../engine/plugins/records.ts';
import type { PluginEntries } from '../../workers/plugins/entries.ts';

/** Where a plug-in was read from. Only a handle can be read again once the file has changed. */
export interface Origin {
  file: File;
  handle?: FileSystemFileHandle;
}

export interface Recorded {
  plugins?: PluginRecord[];
}

/** A form whose draft may use plug-ins. */
export interface Host {
  get(): Recorded & {
    archivers: { id: string; size?: unknown }[];
    parameters?: { path: string; values?: unknown[] }[];
  };
  set(draft: object): void;
}

/** A file that is being loaded, or that could not be. */
export interface Attempt extends Origin {
  host?: Host;
  cancel(): void;
  failure?: string;
}

interface Plugins {
  loaded: (Origin & { record: PluginRecord })[];
  attempts: Attempt[];
}

export const usePlugins = create<Plugins>(() => ({ loaded: [], attempts: [] }));

/** The forms that follow a plug-in when it is loaded again. */
export const hosts = new Set<Host>();

/** What the form around adds to the catalogue. */
export const PluginCatalog = createContext<PluginEntries | undefined>(undefined);

export const loadedRecords = ({ loaded } = usePlugins.getState()): PluginRecord[] => loaded.map(({ record }) => record);

/** A draft records each plug-in that it uses, so it can be checked, shared and shown again without the code. */
export const withItsPlugins = <Draft extends Recorded>(draft: Draft): Draft =>
  withRecords(draft, draft.plugins, loadedRecords());

/** The first plug-in of `spec` that is not loaded in the version that it records. */
export const lackingIn = ({ plugins }: Recorded, state = usePlugins.getState()): PluginRecord | undefined =>
  plugins?.find(({ hash }) => !loadedRecords(state).some((record) => record.hash === hash));

export const ASKING = 'needs the plug-in';
