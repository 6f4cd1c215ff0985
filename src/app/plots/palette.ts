import { useMemo } from 'react';
import { create } from 'zustand';
import { useTheme, type Theme } from '../ui/theme.ts';

/** The markers of sets. */
export type Shape = 'circle' | 'square' | 'diamond' | 'cross' | 'x' | 'circle-open' | 'square-open' | 'diamond-open';

export interface Style {
  colour: string;
  shape: Shape;
}

export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  grid: string;
  axis: string;
  front: string;
  population: string;
  lost: string;
  goal: string;
  /** After Okabe and Ito's colours, which stay apart under colour blindness. */
  series: string[];
  /** From low to high values, rising in lightness. */
  ramp: string[];
  /** The size of the page's type against its usual one. */
  textScale: number;
}

const PALETTES: Record<Theme, Omit<Palette, 'textScale'>> = {
  light: {
    paper: '#ffffff',
    ink: '#17202b',
    muted: '#566172',
    grid: '#edf0f4',
    axis: '#c4cbd5',
    front: '#aab2be',
    population: '#707b8b',
    lost: '#d11a3a',
    goal: '#7a35c2',
    series: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#4b3f9e', '#8a7b00'],
    ramp: ['#46106b', '#39569a', '#1f8f8f', '#4fba5f', '#dcbc00'],
  },
  dark: {
    paper: '#171c24',
    ink: '#eef1f6',
    muted: '#9da8b8',
    grid: '#232a35',
    axis: '#414b5a',
    front: '#5d6878',
    population: '#aab4c3',
    lost: '#ff6b81',
    goal: '#c9a0ff',
    series: ['#4aa8f0', '#f0b232', '#2fc79a', '#e79cc5', '#f2793b', '#a5dcf9', '#958bf0', '#d6cb4a'],
    ramp: ['#8a63e0', '#4b8fe2', '#2ab8ae', '#79d45c', '#f7e53b'],
  },
};

/** For a document, which is read on paper or beside it. */
export const PRINT_PALETTE: Palette = { ...PALETTES.light, textScale: 1 };

const SHAPES: Shape[] = ['circle', 'square', 'diamond', 'cross', 'x', 'square-open', 'diamond-open', 'circle'];
const SUBSET_SHAPES: Shape[] = ['diamond', 'square-open', 'x', 'circle-open'];

const measureTextScale = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
const useTextScale = create<number>(measureTextScale);
addEventListener('resize', () => useTextScale.setState(measureTextScale(), true));

export function usePalette(): Palette {
  const theme = useTheme();
  const textScale = useTextScale();
  return useMemo(() => ({ ...PALETTES[theme], textScale }), [theme, textScale]);
}

/** The population is set 0, and the archives follow from 1. */
export function styleOfSet(palette: Palette, set: number): Style {
  if (set === 0) return { colour: palette.population, shape: 'circle-open' };
  return { colour: palette.series[(set - 1) % SHAPES.length], shape: SHAPES[(set - 1) % SHAPES.length] };
}

export const styleOfSubset = (palette: Palette, index: number): Style => ({
  colour: palette.ink,
  shape: SUBSET_SHAPES[index % SUBSET_SHAPES.length],
});
