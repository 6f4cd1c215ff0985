const SEGMENTS = 64;

/** The unit circle, closed. */
export const CIRCLE = Array.from({ length: SEGMENTS + 1 }, (_, i) => {
  const angle = (2 * Math.PI * i) / SEGMENTS;
  return [Math.cos(angle), Math.sin(angle)];
});

/** Coordinate `index` of several paths in one list, with the gaps at which Plotly lifts its pen. */
export const joined = (paths: number[][][], index: number): (number | null)[] =>
  paths.flatMap((path) => [...path.map((point) => point[index]), null]);
