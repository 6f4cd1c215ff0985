import { Focus, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RunInfo } from '../../../workers/lab/protocol.ts';
import type { Frame } from '../../../workers/lab/views/frame-protocol.ts';
import { useCatalog } from '../../catalog.ts';
import { useWebGl } from '../../plots/webgl.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Checkbox, Select } from '../../ui/choices.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { Tip } from '../../ui/Tip.tsx';
import { EnlargeButton } from '../EnlargeButton.tsx';
import { setView, useView, type Projection, type View } from '../state/view.ts';
import { rangeOfRegions } from './ranges.ts';

interface ToolbarProps {
  info: RunInfo;
  frame?: Frame;
  projection: Projection;
  axes: number[];
  arrangement: View['arrangement'];
  hasThreeWay: boolean;
}

function AxisChoices({ info, axes }: Pick<ToolbarProps, 'info' | 'axes'>): ReactElement {
  const options = info.columns.objectives.map((label, m) => ({ value: String(m), label }));
  // An objective that is already on another axis changes places.
  const choose = (axis: number, m: number): void =>
    setView({ axes: axes.map((old, a) => (a === axis ? m : old === m ? axes[axis] : old)) });
  return (
    <div className="axis-choices">
      {axes.map((m, axis) => (
        <label key={axis}>
          {'xyz'[axis]}
          <Select
            label={`${'xyz'[axis]} axis`}
            value={String(m)}
            options={options}
            onChange={(value) => choose(axis, Number(value))}
          />
        </label>
      ))}
    </div>
  );
}

export function Toolbar({ info, frame, projection, axes, arrangement, hasThreeWay }: ToolbarProps): ReactElement {
  const { archivers } = useCatalog();
  const { markLost, mechanisms, ranges, camera } = useView();
  const webGl = useWebGl();
  const count = info.columns.objectives.length;
  const overlays = [
    ...new Set(info.spec.archivers.flatMap(({ id }) => archivers.find((entry) => entry.id === id)?.mechanism ?? [])),
  ];
  const regions = [frame?.preference?.trueRegion, frame?.preference?.estimatedRegion];
  const zoomToRegion = (): void =>
    setView({ ranges: Object.fromEntries(info.columns.objectives.map((_, m) => [m, rangeOfRegions(regions, m)])) });
  return (
    <div className="toolbar">
      <h2 className="clipped" title={info.title}>
        {info.title}
      </h2>
      <Segmented
        label="Arrangement"
        value={arrangement}
        options={[
          { value: 'overlay', label: 'Overlay' },
          { value: 'side', label: 'Side by side' },
          ...(hasThreeWay ? [{ value: 'three-way', label: 'Three-way' } as const] : []),
        ]}
        onChange={(chosen) => setView({ arrangement: chosen })}
      />
      <Segmented
        label="Projection"
        value={projection}
        options={[
          { value: '2d', label: '2D' },
          { value: '3d', label: '3D', disabled: count < 3 || webGl !== 'working' },
          { value: 'parallel', label: 'Parallel' },
        ]}
        onChange={(chosen) => setView({ projection: chosen })}
      />
      {projection !== 'parallel' && count > axes.length && <AxisChoices info={info} axes={axes} />}
      <div className="view-tools">
        <Tip text="Ring the members that some evaluated solution dominates. A set that holds one has thrown a better point away.">
          <Checkbox checked={markLost} onChange={(checked) => setView({ markLost: checked })}>
            Mark dominated
          </Checkbox>
        </Tip>
        {count === 2 && projection === '2d' && overlays.length > 0 && (
          <Tip text={`Show how the archivers divide the plane: ${overlays.join(', ')}.`}>
            <Checkbox checked={mechanisms} onChange={(checked) => setView({ mechanisms: checked })}>
              {overlays.length === 1 ? overlays[0] : 'Mechanisms'}
            </Checkbox>
          </Tip>
        )}
        {frame?.preference?.trueRegion && (
          <IconButton icon={Focus} label="Zoom to the region of interest" onClick={zoomToRegion} />
        )}
        <IconButton
          icon={Undo2}
          label="Reset the view"
          disabled={!camera && Object.keys(ranges).length === 0}
          onClick={() => setView({ ranges: {}, camera: undefined })}
        />
        <EnlargeButton part="space" name="Objective space" />
      </div>
    </div>
  );
}
