/** The steps that the browser tests share. Every test also fails on an uncaught error or a request that leaves the app. */
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { seriousViolations } from './accessibility.ts';
import { collectFaults } from './faults.ts';

export { expect };

export const cli = (args: string[], input?: string) =>
  execFileSync(process.execPath, ['dist/lib/cli/main.js', ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    stdio: 'pipe',
  });

export const withoutTiming = (json: string) => ({ ...JSON.parse(json), timing: undefined });

export class Lab {
  readonly status: Locator;
  readonly slider: Locator;
  readonly plot: Locator;

  constructor(readonly page: Page) {
    this.status = page.getByRole('status');
    this.slider = page.getByRole('slider', { name: 'Generation' });
    this.plot = page.locator('.space .plot').first();
  }

  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  field = (name: string) => this.page.getByRole('textbox', { name, exact: true });
  tab = (name: string) => this.page.getByRole('tab', { name }).click();
  toggle = (name: string) => this.page.getByRole('radio', { name, exact: true }).click();
  goTo = (screen: string) => this.page.getByRole('navigation').getByRole('link', { name: screen }).click();
  generation = async () => Number(await this.slider.inputValue());
  speed = (speed: string) => this.page.getByRole('combobox', { name: 'Speed' }).selectOption(speed);

  /** The run has reached its end with this status, and the screen has caught up with it. */
  async finished(status = 'Finished') {
    await expect(this.status).toHaveText(status, { timeout: 150_000 });
    await expect(this.page.locator('.transport[data-work], .staleness')).toHaveCount(0, { timeout: 150_000 });
  }

  async open() {
    await this.page.goto('./');
    await expect(this.plot.locator('.main-svg').first()).toBeVisible();
  }

  async drop(name: string, text: string) {
    await this.page.evaluate(
      ([fileName, content]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], fileName));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, text],
    );
  }

  async choose(button: string | RegExp, files: string | { name: string; mimeType: string; buffer: Buffer }) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', { name: button }).click();
    await (await chooser).setFiles(files);
  }

  /** Takes the previewed table to the Lab rather than to Explore. */
  async useInLab() {
    await this.toggle('In the Lab');
    await this.button('Use this file').click();
  }

  /** Fills in the form from a spec file. */
  async setUp(spec: object) {
    await this.drop('spec.json', JSON.stringify(spec));
    await expect(this.page.getByText('The set-up is filled in')).toBeVisible();
    await this.button('Dismiss').click();
  }

  /** Picks from the searchable list that `button` opens. */
  async pick(button: string | RegExp, search: string) {
    await this.page.getByRole('button', { name: button }).click();
    await this.page.getByRole('combobox', { name: /^Search/ }).fill(search);
    await this.page.keyboard.press('Enter');
  }

  async menu(button: string, item: string | RegExp) {
    await this.page.getByRole('button', { name: button }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async run(status?: string) {
    await this.speed('max');
    const before = await this.page.locator('.transport').getAttribute('data-run');
    await this.button('Run').click();
    await expect(this.page.locator('.transport')).not.toHaveAttribute('data-run', before ?? '');
    await this.finished(status);
  }

  /** Keeps the run's worker busy for good, which is slow on any machine. */
  hang = () =>
    this.page
      .workers()
      .at(-1)
      ?.evaluate(
        () =>
          void setTimeout(() => {
            for (;;);
          }),
      );

  async download(action: () => Promise<unknown>) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return readFileSync(await file.path(), 'utf8');
  }

  exportJson = () => this.download(() => this.button('Export JSON').click());

  /** What Plotly has drawn of the trace called `name`. */
  trace(name: string, plot = this.plot) {
    return plot.evaluate((element, wanted) => {
      type Trace = { name?: string; type: string; x: number[]; y: number[]; customdata?: number[] };
      const found = (element as unknown as { data?: Trace[] }).data?.find((trace) => trace.name === wanted);
      return found && { type: found.type, x: Array.from(found.x), y: Array.from(found.y), rows: found.customdata };
    }, name);
  }

  /** How many pixels of a screenshot are close to `colour`, and their mean position. */
  async ink(target: Locator, colour: number[]) {
    const image = (await this.page.screenshot({ clip: (await target.boundingBox()) ?? undefined })).toString('base64');
    return this.page.evaluate(
      async ([png, wanted]) => {
        const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
        const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
        context?.drawImage(bitmap, 0, 0);
        const data = context?.getImageData(0, 0, bitmap.width, bitmap.height).data ?? [];
        let [count, x, y] = [0, 0, 0];
        for (let pixel = 0; pixel < data.length / 4; pixel++) {
          if (wanted.some((value, channel) => Math.abs(data[4 * pixel + channel] - value) > 30)) continue;
          [count, x, y] = [count + 1, x + (pixel % bitmap.width), y + Math.floor(pixel / bitmap.width)];
        }
        return { count, x: x / count, y: y / count };
      },
      [image, colour] as const,
    );
  }

  async expectAccessible() {
    expect(await seriousViolations(this.page)).toEqual([]);
  }
}

export const test = base.extend<{ lab: Lab }>({
  lab: async ({ page, context, baseURL }, use) => {
    const faults = collectFaults(context, () => baseURL ?? '');
    const lab = new Lab(page);
    await lab.open();
    await use(lab);
    expect(faults).toEqual([]);
  },
});
