/** Serves the lab, and to that page alone the bytes of one file. It has no route that writes or runs anything. */
import { createHash, randomBytes } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { basename, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ReadOptions } from '../../formats/points/options.ts';
import {
  NEWS_HEADER,
  WATCH_FRAGMENT,
  WATCH_ROUTES,
  type AboutLog,
  type Mark,
  type WatchSetup,
} from '../../formats/watch.ts';
import { addressOf, APP_FOLDER, openBrowser, serveFolder } from '../serve.ts';
import { isOwnAddress, isOwnPage } from './access.ts';
import { LogFile } from './log-file.ts';

export interface WatchOptions {
  /** The file's syntax and its columns' roles, where they are not to be guessed. */
  reading?: ReadOptions;
  setup?: WatchSetup;
  budget?: number;
  port?: number;
  /** Whether to open the browser. By default it is opened from a terminal. */
  open?: boolean;
  /** The built app. */
  folder?: string;
}

export interface WatchServer {
  /** It holds the token. */
  address: string;
  /** Tells the pages that no more rows will come. */
  end(): void;
  /** Gives an open page a moment to fetch the last rows and the rest of the app, and stops. */
  close(): Promise<void>;
}

/** How long a request waits for news. */
const PATIENCE_MS = 1000;
const FAREWELL_MS = 3000;
/** A page that is still fetching the app is waited for, unless it pauses for this long or takes that long. */
const LOADING_MS = { pause: 1500, most: 20_000 };

const FOR_GOOD = 'max-age=31536000, immutable';
const PRIVATE = {
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

function questionIn(query: string): { mark: Mark; patienceMs: number } | undefined {
  const [, length, sum, now] = /^length=(\d{1,15})&sum=(\d{1,10})(&now)?$/.exec(query) ?? [];
  if (sum === undefined) return undefined;
  return { mark: { length: Number(length), sum: Number(sum) }, patienceMs: now ? 0 : PATIENCE_MS };
}

/** The file need not exist yet. */
export async function watchFile(file: string, options: WatchOptions = {}): Promise<WatchServer> {
  const { reading = {}, setup = {}, budget, port, open = process.stderr.isTTY, folder = APP_FOLDER } = options;
  const path = resolve(file);
  const log = new LogFile(path);
  const token = randomBytes(24).toString('base64url');
  const identity = createHash('sha256')
    .update(JSON.stringify([path, reading]))
    .digest('base64url');
  const assets = await readdir(join(folder, 'assets')).catch(() => []);
  const about: AboutLog = { name: basename(path), identity, reading, setup, budget, assets };
  let ended = false;
  /** When a page last asked for bytes, when the last request began that left none to fetch, and when for a part of the app. */
  const times = { asked: -Infinity, served: -Infinity, loaded: -Infinity };

  async function sendBytes(mark: Mark, patienceMs: number, response: ServerResponse): Promise<void> {
    const [asked, isLast] = [(times.asked = performance.now()), ended];
    const { bytes, ...news } = await log.after(mark, patienceMs);
    const isAll = news.rest !== 'lines';
    const header = encodeURIComponent(JSON.stringify({ ...news, ended: isLast && isAll }));
    response.writeHead(200, { 'content-type': 'application/octet-stream', [NEWS_HEADER]: header });
    response.end(bytes, () => isAll && (times.served = asked));
  }

  function answer(request: IncomingMessage, response: ServerResponse, files: RequestListener): void {
    for (const [name, value] of Object.entries(PRIVATE)) response.setHeader(name, value);
    if (!isOwnAddress(request)) return refuse(response, 403, 'Use the address that pareto-lab printed, with its port.');
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'This server only reads.');
    const [route, query = ''] = (request.url ?? '').slice(1).split('?');
    // Their names change with their content. From the browser's cache they serve the page after this server has stopped.
    if (assets.some((name) => route === `assets/${name}`)) {
      response.setHeader('cache-control', FOR_GOOD);
      times.loaded = performance.now();
    }
    if (route !== WATCH_ROUTES.about && route !== WATCH_ROUTES.bytes) return files(request, response);

    response.setHeader('cache-control', 'no-store');
    if (!isOwnPage(request, token)) return refuse(response, 403, 'Only the page that pareto-lab opened may read this.');
    const question = questionIn(query);
    if (route === WATCH_ROUTES.about) response.setHeader('content-type', 'application/json').end(JSON.stringify(about));
    else if (question) sendBytes(question.mark, question.patienceMs, response).catch(() => response.destroy());
    else refuse(response, 400, 'Give the length and the sum of the bytes that you have.');
  }

  const server = await serveFolder(folder, port, (files) => (request, response) => answer(request, response, files));
  const address = addressOf(server) + WATCH_FRAGMENT + token;
  if (open) await openBrowser(address);
  return {
    address,
    end: () => void (ended = true),
    async close() {
      const start = performance.now();
      const isAwaited = (now: number): boolean =>
        (times.asked > start - FAREWELL_MS && times.served < start && now < start + FAREWELL_MS) ||
        now < Math.min(times.loaded + LOADING_MS.pause, start + LOADING_MS.most);
      while (isAwaited(performance.now())) await sleep(20);
      await new Promise((done) => server.close(done).closeAllConnections());
    },
  };
}
