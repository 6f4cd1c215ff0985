import { useEffect, type ReactNode } from 'react';
import { checkPersisted, usePersisted } from './persistence.ts';

/** Says how safe the browser's store is. */
export function Durability(): ReactNode {
  const persisted = usePersisted();
  useEffect(checkPersisted, []);
  if (persisted === undefined) return null;
  return persisted
    ? 'This browser has agreed to keep them until you clear its data.'
    : 'This browser may clear them when its disk is full, and Safari after a week without a visit. Export those that matter.';
}
