/** Whether plots may use WebGL, and the care of its contexts. */
import type { PlotlyHTMLElement } from 'plotly.js';
import { create } from 'zustand';

/** Gives a canvas's context back at once. A page has 16, and one that is merely dropped still counts. */
export function releaseContext(canvas: HTMLCanvasElement): void {
  canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
}

let supported: boolean | undefined;

function isSupported(): boolean {
  if (supported === undefined) {
    const canvas = document.createElement('canvas');
    supported = canvas.getContext('webgl') !== null;
    releaseContext(canvas);
  }
  return supported;
}

const useAbandoned = create<boolean>(() => false);

export const abandonWebGl = (): void => useAbandoned.setState(true, true);
export const retryWebGl = (): void => useAbandoned.setState(false, true);

/** It is abandoned when the browser keeps taking it away. */
export function useWebGl(): 'working' | 'missing' | 'abandoned' {
  const abandoned = useAbandoned();
  return !isSupported() ? 'missing' : abandoned ? 'abandoned' : 'working';
}

/** The picking canvas has no context, and asking for one would make it. */
export const canvasesOf = (plot: HTMLElement): HTMLCanvasElement[] => [
  ...plot.querySelectorAll<HTMLCanvasElement>('canvas:not(.gl-canvas-pick)'),
];

/** Where the browser refuses a context, Plotly draws a grey note and reports success. */
export const lacksContext = (plot: HTMLElement): boolean =>
  plot.querySelector('.no-webgl') !== null ||
  canvasesOf(plot).some((canvas) => canvas.getContext('webgl')?.isContextLost());

interface Internals {
  _fullLayout?: { scene?: { _scene?: { glplot?: { oncontextloss: unknown } } } };
}

/** Plotly's 3D scene would poll a lost context for ever, and throw once it is purged. No option turns that off. */
export function disarmRecovery(plot: PlotlyHTMLElement): void {
  const scene = (plot as Internals)._fullLayout?.scene?._scene?.glplot;
  if (scene) scene.oncontextloss = null;
}
