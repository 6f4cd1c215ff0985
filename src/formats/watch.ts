/** What the server of a growing log and its page say to each other. */
import type { RunSpecInput } from '../engine/run/spec.ts';
import type { ReadOptions } from './points/options.ts';

/** The token follows this. A fragment is never sent, so it reaches no log of requests. */
export const WATCH_FRAGMENT = '#/lab?watch=';

/** Relative to the page, and fixed: neither a link nor the server chooses what the page fetches. */
export const WATCH_ROUTES = { about: 'watch/about', bytes: 'watch/bytes' } as const;

/** What the Lab's form starts from. */
export type WatchSetup = Omit<RunSpecInput, 'problem' | 'algorithm' | 'generations' | 'evaluations'> & {
  batchSize?: number;
};

export interface AboutLog {
  name: string;
  /** Equal for two servers that give the same path in the same way. It does not tell the path. */
  identity: string;
  reading: ReadOptions;
  setup: WatchSetup;
  /** How many evaluations the search may make, if the server knows. */
  budget?: number;
  /** The names of the app's own scripts and styles. */
  assets: string[];
}

/** How many bytes a page has, and their CRC-32. With it any server can tell whether the file still starts with them. */
export interface Mark {
  length: number;
  sum: number;
}

export const NO_BYTES: Mark = { length: 0, sum: 0 };

/** The file against a mark. Only "grown" comes with bytes, which end with a line. */
export interface LogNews {
  state: 'grown' | 'same' | 'missing' | 'shorter' | 'changed' | 'unreadable';
  /** That of all the bytes that the page now has. */
  mark: Mark;
  /** What else the file holds: more lines, or a line without its end. */
  rest?: 'lines' | 'half-line';
  /** Why it is unreadable. */
  cause?: string;
  /** The program that writes the file has said that it is done. */
  ended?: boolean;
}

/** The header that holds the news, as JSON with percent escapes. */
export const NEWS_HEADER = 'log-news';
