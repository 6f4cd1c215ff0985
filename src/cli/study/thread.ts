/** One worker thread at a time: started when it is needed, and ended if it hangs. */
import { once } from 'node:events';
import { Worker, type ResourceLimits } from 'node:worker_threads';
import type { Request } from './worker.ts';

const START_PATIENCE = 120;
const LONGEST_TICK = 0.25;

/** Seconds since it was made, without those for which the process was suspended: a tick that is late counts as two. */
class AwakeClock {
  private counted = 0;
  private last = performance.now();
  private readonly tick: number;
  private readonly timer: NodeJS.Timeout;

  constructor(patience: number, onLate: () => void) {
    this.tick = Math.min(LONGEST_TICK, patience / 10);
    this.timer = setInterval(() => this.read() >= patience && onLate(), 1000 * this.tick);
  }

  read(): number {
    const now = performance.now();
    this.counted += Math.min((now - this.last) / 1000, 2 * this.tick);
    this.last = now;
    return this.counted;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}

export type Reply<T> = { seconds: number } & ({ answer: T } | { late: true } | { crash: Error });

export class Thread {
  private worker?: Worker;

  constructor(
    private readonly script: URL,
    private readonly resourceLimits?: ResourceLimits,
  ) {}

  /** Gives why no worker could be started, if none could. A worker's first message says that it is ready. */
  async start(): Promise<Error | undefined> {
    if (this.worker) return undefined;
    try {
      const worker = (this.worker = new Worker(this.script, { resourceLimits: this.resourceLimits }));
      // One that dies between two requests costs no run.
      worker.on('error', () => {}).once('exit', () => this.worker === worker && (this.worker = undefined));
    } catch (error) {
      return error as Error;
    }
    const reply = await this.reply(this.worker, START_PATIENCE);
    if ('late' in reply) return new Error(`it was not ready after ${START_PATIENCE} seconds`);
    return 'crash' in reply ? reply.crash : undefined;
  }

  /** Comes right after a `start` that succeeded. */
  ask<T>(request: Request, patience: number): Promise<Reply<T>> {
    const worker = this.worker as Worker;
    worker.postMessage(request);
    return this.reply(worker, patience);
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async reply<T>(worker: Worker, patience: number): Promise<Reply<T>> {
    const waiting = new AbortController();
    const { signal } = waiting;
    const clock = new AwakeClock(patience, () => waiting.abort());
    const died = async (): Promise<never> => {
      throw new Error(`it ended with code ${await once(worker, 'exit', { signal })}`);
    };
    try {
      const [answer] = (await Promise.race([once(worker, 'message', { signal }), died()])) as [T];
      return { answer, seconds: clock.read() };
    } catch (error) {
      const [late, seconds] = [signal.aborted, clock.read()];
      await this.close();
      return late ? { late, seconds } : { crash: error as Error, seconds };
    } finally {
      clock.stop();
      waiting.abort();
    }
  }
}
