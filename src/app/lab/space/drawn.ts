/** Which generation the plots of the objective space really show. It lags behind the one that was asked for. */
import { useEffect, useId } from 'react';
import { create } from 'zustand';

/** By plot; undefined for one that shows nothing. */
const usePlots = create<Record<string, number | undefined>>(() => ({}));

/** Enrols a plot while it is on screen, and gives it the means to say what it has drawn. */
export function useDrawnReport(): (generation: number | undefined) => void {
  const id = useId();
  useEffect(() => {
    usePlots.setState({ [id]: undefined });
    return () =>
      usePlots.setState((plots) => Object.fromEntries(Object.entries(plots).filter(([key]) => key !== id)), true);
  }, [id]);
  return (generation) => usePlots.setState((plots) => (id in plots ? { [id]: generation } : plots));
}

/** Undefined unless every plot shows the same one. */
export const useDrawnGeneration = (): number | undefined =>
  usePlots((plots) => {
    const generations = new Set(Object.values(plots));
    return generations.size === 1 ? [...generations][0] : undefined;
  });
