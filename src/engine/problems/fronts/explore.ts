/** Search and random sampling along the lines of a domain, for parts of it known only through a test. */
import { clamp } from '../../numbers/math.ts';
import { Random } from '../../numbers/random.ts';
import { allocate, type Points } from '../../points/points.ts';
import type { Domain } from './domains.ts';

/** Compass search for a local minimum near `start`. An infinite cost marks what is out of bounds. */
export function descend(
  domain: Domain,
  start: Float64Array,
  cost: (u: Float64Array) => number,
  precision: number,
): Float64Array {
  const [u, trial] = [start.slice(), start.slice()];
  let least = cost(u);
  for (let step = 0.5; step > precision; step /= 4) {
    for (let sweep = 0, moved = true; moved && sweep < 30; sweep++) {
      moved = false;
      for (const line of domain.lines) {
        const here = domain.position(u, line);
        for (let sign = -1; sign <= 1; sign += 2) {
          const there = clamp(here + sign * step, 0, 1);
          if (there === here) continue;
          domain.slide(trial, line, there);
          const value = cost(trial);
          // A gain within rounding would keep the sweeps going for nothing.
          const better = value < least - 4 * Number.EPSILON * Math.abs(least);
          const [to, from] = better ? [u, trial] : [trial, u];
          to[line[0]] = from[line[0]];
          to[line[1]] = from[line[1]];
          if (!better) continue;
          least = value;
          moved = true;
          break;
        }
      }
    }
  }
  return u;
}

/**
 * Up to `count` parameter vectors spread uniformly over the part that `holds`, where `start` lies. This is slice
 * sampling with shrinkage (Neal 2003): it needs no step size, so the part may be tiny, thin or in a corner.
 */
export function wander(
  domain: Domain,
  start: Float64Array,
  holds: (u: Float64Array) => boolean,
  count: number,
): Points {
  const { size, lines } = domain;
  const random = new Random(1, 'wander');
  const u = start.slice();
  const move = (): boolean => {
    const line = lines[random.below(lines.length)];
    const first = u[line[0]];
    const second = u[line[1]];
    const here = domain.position(u, line);
    for (let low = 0, high = 1; high - low > 1e-12;) {
      const there = low + random.next() * (high - low);
      domain.slide(u, line, there);
      if (holds(u)) return u[line[0]] !== first;
      u[line[0]] = first;
      u[line[1]] = second;
      if (there < here) low = there;
      else high = there;
    }
    return false;
  };
  const visited = allocate(count, size);
  let written = 0;
  // The first few samples would remember the start. A walk that cannot move gives up.
  for (let sample = -20, stuck = 0; sample < count && stuck < 20; sample++) {
    let moved = false;
    for (let moves = 0; moves < size; moves += 2) moved = move() || moved;
    stuck = moved ? 0 : stuck + 1;
    if (moved && sample >= 0) visited.data.set(u, size * written++);
  }
  return { data: visited.data.subarray(0, written * size), dimension: size };
}
