/** Draws figures without letting them crowd out the user: one plot a frame, and only each plot's newest figure. */
import type { Config, PlotlyHTMLElement } from 'plotly.js';
import { complain, messageOf } from '../ui/notices.ts';
import { sleep } from '../ui/sleep.ts';
import type { Figure } from './figure.ts';
import { loadPlotly, type Plotly } from './plotly.ts';
import { releaseContext } from './webgl.ts';

/** A redraw would undo a rotation or a zoom that is under way, so none happens for this long after one. */
const HOLD_MS = { wheel: 300, release: 80 };

const CONFIG: Partial<Config> = {
  displayModeBar: false,
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
  showAxisDragHandles: false,
};

const waiting = new Set<Painter>();
let pumping: Promise<void> | undefined;

/** A draw that takes longer than this, painting included, is followed by a rest of half its time. */
const SLOW_DRAW_MS = 60;
const LONGEST_REST_MS = 300;

async function pump(): Promise<void> {
  await new Promise(requestAnimationFrame);
  while (waiting.size > 0) {
    const start = performance.now();
    const next = [...waiting].find((painter) => !painter.held);
    if (next) waiting.delete(next);
    await next?.draw().catch((error: unknown) => complain(`A plot could not be drawn: ${messageOf(error)}`));
    // Plotly's promise resolves long before the paint.
    await new Promise(requestAnimationFrame);
    const cost = performance.now() - start;
    if (cost > SLOW_DRAW_MS && waiting.size > 0) await sleep(Math.min(cost / 2, LONGEST_REST_MS));
  }
  pumping = undefined;
}

/** Resolves once every plot shows its newest figure. */
export const allDrawn = (): Promise<void> => pumping ?? Promise.resolve();

export class Painter {
  private next?: { figure: Figure; onDrawn(): void };
  private plotly?: Plotly;
  private heldUntil = 0;
  private readonly life = new AbortController();

  constructor(
    private readonly element: HTMLElement,
    private readonly config: Partial<Config>,
    /** Called once, when the element has become a plot that takes listeners. */
    private readonly onFirstDraw: (plot: PlotlyHTMLElement) => void,
  ) {
    const options = { capture: true, passive: true, signal: this.life.signal };
    const holdFor = (ms: number): void => void (this.heldUntil = performance.now() + ms);
    const release = (): void => void (this.heldUntil === Infinity && holdFor(HOLD_MS.release));
    element.addEventListener('pointerdown', ({ button }) => button !== 2 && holdFor(Infinity), options);
    element.addEventListener('wheel', () => holdFor(HOLD_MS.wheel), options);
    for (const type of ['pointerup', 'pointercancel', 'blur'])
      window.addEventListener(type, release, { ...options, capture: type !== 'blur' });
  }

  get held(): boolean {
    return performance.now() < this.heldUntil;
  }

  show(figure: Figure, onDrawn: () => void): void {
    this.next = { figure, onDrawn };
    waiting.add(this);
    pumping ??= pump();
  }

  async draw(): Promise<void> {
    const { next, element } = this;
    if (!next) return;
    const { figure } = next;
    const plotly = await loadPlotly(figure);
    if (this.life.signal.aborted) return;
    const first = !this.plotly;
    this.plotly = plotly;
    // Plotly writes into the layout that it is given.
    const plot = await this.releasing(() =>
      plotly.react(element, figure.data, structuredClone(figure.layout), { ...CONFIG, ...this.config }),
    );
    if (this.life.signal.aborted) return;
    if (first) this.onFirstDraw(plot);
    next.onDrawn();
  }

  dispose(): void {
    this.life.abort();
    waiting.delete(this);
    void this.releasing(() => this.plotly?.purge(this.element));
  }

  /** Runs `action`, then frees the WebGL contexts of the canvases that it removed. */
  private async releasing<T>(action: () => T | Promise<T>): Promise<T> {
    const canvases = [...this.element.querySelectorAll<HTMLCanvasElement>('canvas:not(.gl-canvas-pick)')];
    const result = await action();
    canvases.filter((canvas) => !this.element.contains(canvas)).forEach(releaseContext);
    return result;
  }
}
