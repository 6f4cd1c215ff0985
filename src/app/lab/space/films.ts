/** The plots on screen whose timelines can be saved, so that the header's menu can offer them too. */
import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';

/** By the plot's name. */
export const useFilms = create<Record<string, () => void>>(() => ({}));

export function useFilmOffer(name: string, offered: boolean, save: () => void): void {
  const saveLatest = useEffectEvent(save);
  useEffect(() => {
    if (!offered) return undefined;
    useFilms.setState({ [name]: () => saveLatest() });
    return () =>
      useFilms.setState((all) => Object.fromEntries(Object.entries(all).filter(([own]) => own !== name)), true);
  }, [name, offered]);
}
