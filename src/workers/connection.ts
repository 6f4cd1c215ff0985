/** The page's side of a worker: calls through Comlink that cannot hang if the worker is stopped or dies. */
import { wrap, type Remote } from 'comlink';

/** Rejects the calls that were under way when their worker was stopped or crashed. */
export class Interrupted extends Error {
  override readonly name = 'Interrupted';
  readonly crashed: boolean;

  /** `crash` is its cause, if nobody asked for it. */
  constructor(crash?: string) {
    super(crash ? `a worker stopped, because ${crash}` : 'it was cancelled');
    this.crashed = crash !== undefined;
  }
}

export interface Watched {
  /** The name of a lock that the worker holds for as long as it lives. */
  lifeline(): Promise<string | undefined>;
}

export class Connection<Api extends Watched> {
  /** Once this has settled, the worker cannot end unnoticed. */
  readonly watched: Promise<unknown>;
  private readonly remote: Remote<Api>;
  private readonly waiting = new Set<(error: Interrupted) => void>();
  private readonly watching = new AbortController();

  constructor(
    private readonly worker: Worker,
    onCrash: (cause: string) => void,
  ) {
    this.remote = wrap<Api>(worker);
    const crash = (cause: string): void => {
      if (this.closed) return;
      this.close(cause);
      onCrash(cause);
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      crash(event.message?.replace(/^Uncaught (\w*Error: )?/, '') || 'its script could not be loaded');
    });
    worker.addEventListener('messageerror', () => crash('a message from it could not be read'));
    // A worker that the browser ends sends no event, but its lock comes free.
    const named = this.call((api) => (api as Remote<Watched>).lifeline());
    this.watched = named.catch(() => {});
    named
      .then(async (name) => {
        if (name) await navigator.locks.request(name, { signal: this.watching.signal }, () => crash('it was ended'));
      })
      .catch(() => {});
  }

  get closed(): boolean {
    return this.watching.signal.aborted;
  }

  get busy(): boolean {
    return this.waiting.size > 0;
  }

  call<T>(action: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.closed) return reject(new Interrupted());
      this.waiting.add(reject);
      action(this.remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** Takes effect at once, whatever the worker is doing. */
  close(crash?: string): void {
    this.watching.abort();
    this.worker.terminate();
    for (const reject of this.waiting) reject(new Interrupted(crash));
    this.waiting.clear();
  }
}
