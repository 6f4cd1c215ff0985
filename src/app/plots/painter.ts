/** Draws figures without letting them crowd out the user: one plot a frame, and only each plot's newest figure. */
import type { Config, PlotlyHTMLElement } from 'plotly.js';
import { messageOf } from '../../engine/messages/errors.ts';
import { sleep } from '../ui/sleep.ts';
import type { Figure } from './figure.ts';
import { loadPlotly, type Plotly } from './plotly.ts';
import { abandonWebGl, canvasesOf, disarmRecovery, lacksContext, releaseContext } from './webgl.ts';

/** A redraw would undo a rotation or a zoom that is under way, so none happens for this long after one. */
const HOLD_MS = { wheel: 300, release: 80 };
/** So would a figure that was made before it ended. The plot waits at most this long for a newer one. */
const OUTDATED_MS = 2000;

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

/** The largest plot is the one being looked at, so it may have every other turn. Plots of like size queue. */
function nextAfter(last: Painter | undefined): Painter | undefined {
  const ready = [...waiting].filter((painter) => !painter.held);
  const largest = ready.toSorted((a, b) => b.area - a.area).at(0);
  return largest && largest.area > 2 * (last?.area ?? 0) ? largest : ready.at(0);
}

async function pump(): Promise<void> {
  await new Promise(requestAnimationFrame);
  let next: Painter | undefined;
  while (waiting.size > 0) {
    const start = performance.now();
    next = nextAfter(next);
    if (next) waiting.delete(next);
    await next?.draw();
    // Plotly's promise resolves long before the paint.
    await new Promise(requestAnimationFrame);
    const cost = performance.now() - start;
    if (cost > SLOW_DRAW_MS && waiting.size > 0) await sleep(Math.min(cost / 2, LONGEST_REST_MS));
  }
  pumping = undefined;
}

/** A lost context is replaced after a pause, unless that makes `most` losses in `withinMs`. */
const LOSSES = { most: 3, withinMs: 300_000, pauseMs: 500 };

export interface Failure {
  stage: 'load' | 'draw';
  message: string;
}

interface PainterEvents {
  /** The element has become a plot, which takes listeners. It does so again after each failure. */
  onCreate(plot: PlotlyHTMLElement): void;
  /** The element has been emptied, for good if there is a failure. */
  onBlank(failure?: Failure): void;
}

interface Order {
  figure: Figure;
  plotly: Plotly;
  onDrawn(): void;
}

export class Painter {
  private orders = { given: 0, loaded: 0 };
  private newest?: Order;
  /** Present while the element is a plot. */
  private plotly?: Plotly;
  private heldUntil = 0;
  private outdated = { order: 0, until: 0 };
  private losses: number[] = [];
  private readonly life = new AbortController();

  constructor(
    private readonly element: HTMLElement,
    private readonly config: Partial<Config>,
    private readonly events: PainterEvents,
  ) {
    const options = { capture: true, passive: true, signal: this.life.signal };
    const holdFor = (ms: number): void => void (this.heldUntil = performance.now() + ms);
    const release = (): void => void (this.heldUntil === Infinity && holdFor(HOLD_MS.release));
    element.addEventListener('pointerdown', ({ button }) => button !== 2 && holdFor(Infinity), options);
    element.addEventListener('wheel', () => holdFor(HOLD_MS.wheel), options);
    element.addEventListener('webglcontextlost', () => this.replaceContext(), options);
    for (const type of ['pointerup', 'pointercancel', 'blur'])
      window.addEventListener(type, release, { ...options, capture: type !== 'blur' });
  }

  get held(): boolean {
    const { order, until } = this.outdated;
    return performance.now() < Math.max(this.heldUntil, this.orders.loaded <= order ? until : 0);
  }

  get area(): number {
    const { width = 0, height = 0 } = this.newest?.figure.layout ?? {};
    return width * height;
  }

  /** A plot joins the queue only once its code is here, so that a slow download holds up no other. */
  show(figure: Figure, onDrawn: () => void): void {
    const { orders } = this;
    const number = ++orders.given;
    const isNewest = (): boolean => number === (orders.loaded = Math.max(orders.loaded, number));
    loadPlotly(figure).then(
      (plotly) => {
        if (!isNewest()) return;
        this.newest = { figure, plotly, onDrawn };
        this.enqueue();
      },
      (error: unknown) => {
        if (!isNewest()) return;
        this.newest = undefined;
        this.blank({ stage: 'load', message: messageOf(error) });
      },
    );
  }

  async draw(): Promise<void> {
    const { newest, element } = this;
    if (!newest) return;
    const { figure, plotly } = newest;
    const [fresh, canvases] = [!this.plotly, canvasesOf(element)];
    this.plotly = plotly;
    try {
      // Plotly writes into the layout that it is given.
      const layout = structuredClone(figure.layout);
      const plot = await plotly.react(element, figure.data, layout, { ...CONFIG, ...this.config });
      if (!this.plotly) return;
      disarmRecovery(plot);
      if (lacksContext(element)) return this.replaceContext();
      if (fresh) {
        plot.on('plotly_relayout', () => {
          this.outdated = { order: this.orders.given, until: performance.now() + OUTDATED_MS };
        });
        this.events.onCreate(plot);
      }
      newest.onDrawn();
    } catch (error) {
      if (lacksContext(element)) this.replaceContext();
      else if (this.plotly) this.blank({ stage: 'draw', message: messageOf(error) });
    } finally {
      canvases.filter((canvas) => !element.contains(canvas)).forEach(releaseContext);
    }
  }

  dispose(): void {
    this.blank();
    this.life.abort();
  }

  private enqueue(): void {
    if (this.life.signal.aborted) return;
    waiting.add(this);
    pumping ??= pump();
  }

  private blank(failure?: Failure): void {
    if (this.life.signal.aborted) return;
    const { element, plotly } = this;
    const canvases = canvasesOf(element);
    this.plotly = undefined;
    waiting.delete(this);
    try {
      plotly?.purge(element);
    } catch {
      // Plotly may trip over a plot that it left half made; emptying the element is what counts.
    }
    element.replaceChildren();
    canvases.forEach(releaseContext);
    this.events.onBlank(failure);
  }

  /** Plotly cannot restore what a lost context held, so the plot is made anew. */
  private replaceContext(): void {
    const now = performance.now();
    this.losses = [...this.losses.filter((time) => now - time < LOSSES.withinMs), now];
    this.blank();
    this.heldUntil = now + LOSSES.pauseMs;
    if (this.losses.length >= LOSSES.most) {
      this.losses = [];
      abandonWebGl();
    }
    this.enqueue();
  }
}
