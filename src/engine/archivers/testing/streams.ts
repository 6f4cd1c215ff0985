/** Seeded streams of points, and a way to play them through an archiver while following its log. */
import { resolveComponent, type ComponentSpec } from '../../descriptors/descriptor.ts';
import { Random } from '../../numbers/random.ts';
import { fromVectors, range } from '../../points/points.ts';
import { startArchiver } from '../../standalone.ts';
import { NO_LOG, type ArchiverSetting } from '../archiver.ts';
import { archivers } from '../registry.ts';

/** Points on the unit sphere, pushed out by up to `noise`, which shrinks along the stream as in a search. */
export function sphere(count: number, objectives: number, seed: number, noise = 0) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, i) => {
    const direction = Array.from({ length: objectives }, () => random.next() + 1e-3);
    const stretch = (1 + noise * random.next() * (1 - i / count)) / Math.hypot(...direction);
    return direction.map((value) => value * stretch);
  });
}

const converging = (count: number, objectives: number, seed: number) => sphere(count, objectives, seed, 0.4);

export const STREAMS: Record<string, typeof converging> = {
  converging,
  ties: (...shape) => converging(...shape).map((point) => point.map((value) => Math.round(value * 32) / 32)),
  duplicates: (...shape) => converging(...shape).map((point, i, all) => (i % 3 === 2 ? all[i >> 1] : point)),
  'negative values': (...shape) => converging(...shape).map((point) => point.map((v, m) => (v - 0.6) * 30 ** m)),
  'a constant objective': (...shape) => converging(...shape).map((point) => point.with(1, 7)),
  'sorted input': (...shape) => sphere(...shape).sort((a, b) => a[0] - b[0]),
  'equal points': (count, objectives) => Array.from({ length: count }, () => new Array<number>(objectives).fill(0)),
};

interface Event {
  kind: 'enter' | 'leave' | 'refuse';
  row: number;
  reason?: string;
  cause?: number;
}

interface PlayOptions extends Partial<ArchiverSetting> {
  batch?: number;
  seed?: number;
  logged?: boolean;
}

export function play(spec: ComponentSpec, points: number[][], options: PlayOptions = {}) {
  const { batch = 1, seed = 1, logged = true, ...known } = options;
  const setting = { objectives: points[0].length, ...known };
  const resolved = resolveComponent(archivers, spec, setting);
  let events: Event[] = [];
  let truncations = 0;
  const archiver = startArchiver(resolved, seed, {
    ...setting,
    log: {
      enter: (row) => events.push({ kind: 'enter', row }),
      leave: (row, reason, cause) => events.push({ kind: 'leave', row, reason, cause }),
      refuse: (row, reason, cause) => events.push({ kind: 'refuse', row, reason, cause }),
    },
    ...(logged ? {} : { log: NO_LOG }),
    truncating(action) {
      truncations++;
      return action();
    },
  });
  const step = (seen: number, action: () => void) => {
    events = [];
    action();
    const members = archiver.members();
    const { size, sizeBeforeMaintenance: before } = archiver;
    const [estimates, state] = [archiver.estimates?.(), archiver.state?.()];
    const [certificate, corners] = [archiver.certificate?.(), archiver.corners?.numbered().points];
    return {
      seen,
      events,
      members,
      rows: Array.from(members.rows),
      size,
      before,
      estimates,
      state,
      certificate,
      corners,
    };
  };
  const steps = [];
  for (let start = 0; start < points.length; start += batch) {
    const vectors = points.slice(start, start + batch);
    const offered = { rows: range(vectors.length, start), points: fromVectors(vectors) };
    steps.push(step(start + vectors.length, () => archiver.add(offered)));
    // An archiver must copy what it keeps.
    offered.points.data.fill(NaN);
    offered.rows.fill(-1);
  }
  const end = step(points.length, () => archiver.finish?.());
  return { resolved, steps, end, rows: end.rows, truncations };
}
