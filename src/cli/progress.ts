/** What goes to standard error while a command works: sentences, and on a terminal a progress bar. */
import { SingleBar } from 'cli-progress';
import { withFlags } from './flag-words.ts';

/** A job that ends sooner than this shows no bar. */
const DELAY_MS = 300;
const [BAR_MS, LINE_MS] = [250, 30_000];
const MB = 1_000_000;

let bar: SingleBar | undefined;

export function endProgress(): void {
  bar?.stop();
  bar = undefined;
}

export function say(sentences: readonly string[]): void {
  endProgress();
  for (const sentence of sentences) console.error(withFlags(sentence));
}

/** Gives the function to call with how much of `total` is done. A pipe has no total, and counts bytes. */
export function startProgress(label: string, total: number | undefined): (bytes: number) => void {
  const started = performance.now();
  const format = total ? `${label} {bar} {percentage}%, {eta_formatted} left` : `${label}: {megabytes} MB`;
  return (bytes) => {
    if (!process.stderr.isTTY || performance.now() - started < DELAY_MS) return;
    const payload = { megabytes: Math.round(bytes / MB) };
    if (!bar) {
      bar = new SingleBar({ format, clearOnComplete: true, linewrap: true, etaBuffer: 1000, barsize: 30 });
      bar.start(total ?? Infinity, bytes, payload);
    }
    bar.update(bytes, payload);
  };
}

/**
 * For long work: a bar on a terminal, and else a line now and then, for a cluster's log. The bar gives way to `say`, and
 * comes back below. Gives the function that ends the display.
 */
export function showStatus(total: number, status: () => { done: number; text: string }): () => void {
  const { isTTY } = process.stderr;
  const draw = (): void => {
    const { done, text } = status();
    if (!isTTY) return console.error(text);
    if (!bar) {
      const barsize = Math.max(8, Math.min(30, (process.stderr.columns || 80) - 70));
      bar = new SingleBar({ format: '{bar} {text}', clearOnComplete: true, linewrap: true, barsize });
      bar.start(total, done, { text });
    }
    bar.update(done, { text });
  };
  const timer = setInterval(draw, isTTY ? BAR_MS : LINE_MS);
  return () => {
    clearInterval(timer);
    endProgress();
  };
}
