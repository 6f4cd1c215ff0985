/** Platypus's JSON. Its solutions are plain objects; a saved algorithm also states the directions. */
import { isObject } from '../cells/json.ts';
import type { Dialect } from './dialect.ts';

export const platypus: Dialect = {
  maximised(document) {
    const directions = isObject(document) && isObject(document.problem) ? document.problem.directions : undefined;
    if (!Array.isArray(directions)) return undefined;
    return directions.flatMap((direction, m) => (/^1$|max/i.test(String(direction)) ? [`f${m + 1}`] : []));
  },
};
