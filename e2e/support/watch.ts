/** A real `pareto-lab watch` on a file in a folder of its own. */
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { collectFaults } from './faults.ts';
import { Lab } from './lab.ts';

const MAIN = fileURLToPath(new URL('../../dist/lib/cli/main.js', import.meta.url));

export class Watcher {
  readonly folder = mkdtempSync(join(tmpdir(), 'pareto-lab-'));
  readonly file = join(this.folder, 'log.csv');
  readonly lab: Lab;
  readonly strip: Locator;
  address = '';
  private server?: ChildProcess;
  private readonly fetched = new Set<string>();

  constructor(page: Page) {
    this.lab = new Lab(page);
    this.strip = page.getByRole('region', { name: 'Watched log' });
    page.on('requestfinished', (request) => this.fetched.add(request.url().split('/').at(-1) ?? ''));
  }

  append = (text: string | Uint8Array) => appendFileSync(this.file, text);

  /** A second start takes the port of the first. */
  async start(...flags: string[]) {
    const port = this.address ? new URL(this.address).port : '0';
    const server = spawn(process.execPath, [MAIN, 'watch', this.file, '--port', port, '--no-open', ...flags]);
    this.server = server;
    const [line] = await once(server.stdout, 'data');
    return (this.address = /http\S+/.exec(String(line))?.[0] ?? '');
  }

  async stop() {
    if (this.server?.kill()) await once(this.server, 'exit');
    this.server = undefined;
  }

  /** The page has all of the app, and so needs its server for nothing but rows. */
  async hasApp() {
    const assets = readdirSync(join(MAIN, '../../../app/assets'));
    await expect.poll(() => assets.filter((name) => !this.fetched.has(name))).toEqual([]);
  }

  /** The plot has been drawn with all of so many rows. */
  async shows(rows: number) {
    await expect(this.strip).toHaveAttribute('data-rows', String(rows));
    const newest = (await this.lab.slider.getAttribute('max')) ?? '';
    await expect(this.lab.page.locator('.space')).toHaveAttribute('data-generation', newest);
  }
}

/** A test also fails on an uncaught error, and on a request that leaves the server. */
export const test = base.extend<{ watcher: Watcher }>({
  watcher: async ({ page, context }, use) => {
    const watcher = new Watcher(page);
    const faults = collectFaults(context, () => new URL('/', watcher.address).href);
    await use(watcher);
    await watcher.stop();
    rmSync(watcher.folder, { recursive: true });
    expect(faults).toEqual([]);
  },
});
