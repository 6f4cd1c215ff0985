import type { ReactNode } from 'react';
import type { OutlierOffer } from '../../../workers/lab/views/results-protocol.ts';
import { Button } from '../../ui/Button.tsx';
import { dropOutliers } from '../state/final-set.ts';
import { useFormIsShown } from '../state/shown.ts';

export function Outliers({ offer }: { offer?: OutlierOffer }): ReactNode {
  const canDrop = useFormIsShown();
  return (
    offer && (
      <p>
        {offer.text}{' '}
        {canDrop && (
          <Button tone="link" onClick={() => dropOutliers(offer.alpha)}>
            Choose without them (α = {offer.alpha})
          </Button>
        )}
      </p>
    )
  );
}
