/** How the page describes a plot to the worker that draws its designs. Lengths are in CSS pixels. */
import type { Limited } from '../protocol.ts';
import type { Axis } from '../scale.ts';

/** A design lies at `origin`, plus each step times its place on that step's axis. That serves planes and cubes alike. */
export interface Panel {
  origin: [x: number, y: number];
  /** `axis` is a position in the geometry's axes. */
  steps: { axis: number; x: number; y: number }[];
}

export interface Dots {
  axes: Axis[];
  panels: Panel[];
}

export interface Lines {
  axes: Axis[];
  /** Where each axis stands. */
  xs: number[];
  top: number;
  bottom: number;
}

export type Geometry = Dots | Lines;

export interface Colouring {
  /** Without one, all designs have the first colour. */
  axis?: Axis;
  /** As "#rrggbb": one for each label, or else the steps of a ramp along the axis. */
  colours: string[];
  /** For a design without a value, and for faint ones where they are very many. */
  neutral: string;
}

export interface Shown extends Limited {
  dominated: boolean;
}

export interface PictureRequest {
  width: number;
  height: number;
  /** Pixels of the picture in a CSS pixel. */
  ratio: number;
  /** The next one is on its way, so lines may be bundled more coarsely. */
  hasty?: boolean;
  geometry: Geometry;
  colouring: Colouring;
  /** Without it, the picture is the backdrop: all designs, fainter still. */
  shown?: Shown;
}

export interface Picture {
  width: number;
  height: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** Dots of one look, for a figure that stays sharp. */
export interface Marks {
  layer: 'outside' | 'dominated' | 'front';
  colour: string;
  radius: number;
  /** x and y in turn. */
  places: number[];
}
