/** Fits the objectives' names beneath parallel axes, and breaks no word. */
import { linesOf, wrapped } from '../../plots/figure.ts';
import { abridged } from '../../ui/abridged.ts';
import { titleOf, type Scene } from './scene.ts';

interface Titles {
  texts: string[];
  /** In degrees. */
  angle: number;
  /** Of the type and of the tallest title, in pixels. */
  size: number;
  height: number;
}

const MOST_LINES = 3;
/** Of an average character, as a share of the type's size. */
const CHARACTER = 0.55;
/** On lines shorter than this, cut words would say nothing. */
const LEAST_CHARACTERS = 9;
/** Upright titles take at most this share of the plot's height. */
const UPRIGHT_SHARE = 0.3;

/** `spacing` is the distance between two axes. */
export function titlesOf({ columns, axes, palette, size: { height } }: Scene, spacing: number): Titles {
  const [usual, small] = [12, 10.5].map((points) => points * palette.textScale);
  const charactersOf = (pixels: number, size: number): number => Math.max(3, Math.floor(pixels / (CHARACTER * size)));
  const level = (titles: string[][], size: number): Titles => ({
    texts: titles.map((lines) => lines.join('<br>')),
    angle: 0,
    size,
    height: 1.3 * size * Math.max(...titles.map((lines) => lines.length)),
  });
  const whole = axes.map((m) => titleOf(columns, m));
  const brief = axes.map((m) => `${columns.objectives[m]}${columns.maximize[m] ? ' (max)' : ''}`);
  for (const [titles, size] of [
    [whole, usual],
    [brief, usual],
    [brief, small],
  ] as const) {
    const width = charactersOf(spacing - 4, size);
    const fits = (title: string): boolean =>
      title.split(/\s/).every((word) => word.length <= width) && linesOf(title, width).length <= MOST_LINES;
    if (titles.every(fits))
      return level(
        titles.map((title) => wrapped(title, width, MOST_LINES)),
        size,
      );
  }
  const width = charactersOf(spacing - 2, small);
  if (width >= LEAST_CHARACTERS) {
    const cut = (m: number): string[] => {
      const name = columns.objectives[m].replace(/\S+/g, (word) => abridged(word, width));
      return columns.maximize[m]
        ? [...wrapped(name, width, MOST_LINES), '(max)']
        : wrapped(name, width, MOST_LINES + 1);
    };
    return level(axes.map(cut), small);
  }
  const length = Math.min(charactersOf(UPRIGHT_SHARE * height, small), Math.max(...brief.map((title) => title.length)));
  const lines = spacing > 2.6 * small ? 2 : 1;
  const upright = (title: string): string => wrapped(title, length, lines).join('<br>');
  return { texts: brief.map(upright), angle: -90, size: small, height: CHARACTER * small * length };
}
