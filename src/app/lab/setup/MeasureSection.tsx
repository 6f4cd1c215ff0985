import type { ReactElement } from 'react';
import { useCatalog } from '../../catalog.ts';
import { ComponentList } from '../../forms/ComponentList.tsx';
import { Folded } from '../../forms/Folded.tsx';
import { issuesAt } from '../../forms/issues.ts';
import { PREFERENCE_PARAMETERS } from '../../forms/run-draft.ts';
import { edit, useSetup } from '../state/setup.ts';
import { SpecField } from './SpecField.tsx';

const SCALE_FIELDS = ['normalization', 'referencePoint', 'frontSize', 'checkpoints'];

export function MeasureSection(): ReactElement {
  const { indicators } = useCatalog();
  const { draft, issues, valid } = useSetup();
  const symbols = draft.indicators.map(({ id }) => indicators.find((entry) => entry.id === id)?.symbol ?? id);
  const atFault = ['indicators', ...SCALE_FIELDS].some((name) => issuesAt(issues, name).length > 0);
  const label = (
    <>
      <h2>Measures</h2> <span className="clipped">{symbols.join(', ') || 'none'}</span>
    </>
  );
  return (
    <div className="form-section">
      <Folded label={label} needed={atFault}>
        <ComponentList
          title="Indicators"
          noun="Indicator"
          hint="Each indicator is a column of the Compare table."
          entries={indicators}
          values={draft.indicators}
          resolved={valid?.run.spec.indicators}
          issues={issuesAt(issues, 'indicators')}
          omit={PREFERENCE_PARAMETERS}
          onChange={(changed) => edit({ indicators: changed })}
        />
        <div className="fields wide">
          {SCALE_FIELDS.map((name) => (
            <SpecField key={name} name={name} />
          ))}
        </div>
      </Folded>
    </div>
  );
}
