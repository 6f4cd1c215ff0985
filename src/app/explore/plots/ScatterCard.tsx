import { Focus } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { usePalette } from '../../plots/palette.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/choices.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useSize } from '../../ui/useSize.ts';
import { Enlarge } from '../Enlarge.tsx';
import { NothingPasses } from '../limits/NothingPasses.tsx';
import { useAxes } from '../state/shown.ts';
import type { Table } from '../state/table.ts';
import { MOST_IN_MATRIX, setView, useView } from '../state/view.ts';
import { colouringOf } from './colours.ts';
import { ColumnPicker } from './ColumnPicker.tsx';
import { Legend } from './Legend.tsx';
import { ScatterPlot } from './ScatterPlot.tsx';
import { plottedBy, sceneOf } from './scene.ts';

function Toolbar({ table: { columns } }: { table: Table }): ReactElement {
  const { mode, scatter, matrix, colour, zoomed } = useView();
  const options = columns.map(({ name }, at) => ({ value: String(at), label: name }));
  // A column that is already on another axis changes places.
  const choose = (axis: number, at: number): void =>
    setView({ scatter: scatter.map((old, a) => (a === axis ? at : old === at ? scatter[axis] : old)) });
  // The first view has no third axis where no third column tells the designs apart.
  const depth = [...new Set([...scatter, ...columns.keys()])].slice(0, 3);
  return (
    <div className="toolbar">
      <Segmented
        label="Kind of plot"
        value={mode}
        options={[
          { value: '2d', label: '2D' },
          { value: '3d', label: '3D', disabled: depth.length < 3 },
          { value: 'matrix', label: 'Matrix' },
        ]}
        onChange={(chosen) => setView({ mode: chosen, scatter: depth })}
      />
      {mode === 'matrix' ? (
        <ColumnPicker
          label="Columns of the matrix"
          text="Columns"
          columns={columns}
          chosen={matrix}
          most={MOST_IN_MATRIX}
          onChange={(chosen) => setView({ matrix: chosen })}
        />
      ) : (
        plottedBy({ mode, scatter, matrix }).map((at, axis) => (
          <label key={axis}>
            {'xyz'[axis]}
            <Select
              label={`${'xyz'[axis]} axis`}
              value={String(at)}
              options={options}
              onChange={(value) => choose(axis, Number(value))}
            />
          </label>
        ))
      )}
      <label className="colour">
        Colour
        <Select
          label="Colour"
          value={String(colour ?? '')}
          options={[{ value: '', label: 'None' }, ...options]}
          onChange={(value) => setView({ colour: value === '' ? undefined : Number(value) })}
        />
      </label>
      <div className="tools">
        <IconButton
          icon={Focus}
          label="Zoom the axes to the designs that pass"
          aria-pressed={zoomed}
          onClick={() => setView({ zoomed: !zoomed })}
        />
        <Enlarge part="scatter" name="Scatter plot" />
      </div>
    </div>
  );
}

export function ScatterCard({ table }: { table: Table }): ReactElement {
  const palette = usePalette();
  const view = useView(
    useShallow(({ mode, scatter, matrix, turn, colour }) => ({ mode, scatter, matrix, turn, colour })),
  );
  const axisOf = useAxes(table);
  const [ref, size] = useSize();
  const { columns } = table;
  const scene = useMemo(
    () =>
      size &&
      axisOf &&
      sceneOf({ ...size, axes: plottedBy(view).map(axisOf), columns, scale: palette.textScale }, view),
    [size, axisOf, view, columns, palette],
  );
  const colouring = colouringOf(palette, view.colour === undefined ? undefined : axisOf?.(view.colour));
  return (
    <section className="scatter card" aria-label="Scatter plot">
      <Toolbar table={table} />
      <div className="with-key">
        <div ref={ref} className="plot-area">
          {scene && <ScatterPlot {...{ table, scene, colouring }} />}
          <NothingPasses table={table} />
        </div>
        <Legend {...{ table, colouring }} />
      </div>
    </section>
  );
}
