import { useMemo, type ReactElement } from 'react';
import type { Entry } from '../../../engine/catalog.ts';
import type { RunInfo } from '../../../workers/lab/protocol.ts';
import type { Chart, ChartRequest, Curve } from '../../../workers/lab/views/results-protocol.ts';
import { useCatalog } from '../../catalog.ts';
import type { Line } from '../../plots/lines.ts';
import { styleOfSet, usePalette, type Palette } from '../../plots/palette.ts';
import { Checkbox, Select } from '../../ui/choices.tsx';
import { Term, Tip } from '../../ui/Tip.tsx';
import { useShownInfo, useShownLens } from '../state/shown.ts';
import { setView, useView, type View } from '../state/view.ts';
import { CertificateLegend, certificatesOf } from './certificate.tsx';
import { ChartCard, useChart, type Drawn } from './ChartCard.tsx';
import { EstimateLegend, estimatesOf } from './estimates.tsx';
import { lateRange, secondHalves, wantsLog, withVisibleTeeth } from './shaping.ts';

interface ChartProps {
  info: RunInfo;
}

type Middle = NonNullable<View['estimateChart']>;

/** Each is offered if the run has its `archiver`, and the first on offer is the default. */
const MIDDLE_CHARTS: Record<Middle, { label: string; request: ChartRequest; archiver?: string }> = {
  certificate: { label: 'Loss, % of the range', request: { chart: 'certificate' }, archiver: 'certified' },
  max: { label: 'Hausdorff distance, max norm', request: { chart: 'hausdorff', norm: 'max' }, archiver: 'hausdorff' },
  euclidean: {
    label: 'Hausdorff distance, Euclidean',
    request: { chart: 'hausdorff', norm: 'euclidean' },
    archiver: 'hausdorff',
  },
  averaged: { label: 'Averaged Hausdorff distance Δ₂', request: { chart: 'averaged' }, archiver: 'hausdorff' },
  lost: { label: 'Dominated members', request: { chart: 'indicator', indicator: { id: 'dominated-members' } } },
};

const PLACEHOLDERS: Partial<Record<Middle, string>> = {
  certificate: "The archive's certificate against its true loss.",
  lost: 'What each set has lost.',
};

function linesOf(palette: Palette, { labels }: RunInfo, curves: Curve[]): Line[] {
  return curves.map(({ set, x, y, estimated }) => ({
    name: labels[set - 1] ?? 'Population',
    x,
    y,
    estimated,
    ...styleOfSet(palette, set),
  }));
}

/** The curves of the sets that the legend has not switched off. */
function useCurves(chart: Chart | undefined): Curve[] | undefined {
  const hidden = useView((view) => view.hidden);
  return useMemo(() => chart?.curves.filter(({ set }) => !hidden.includes(`set-${set}`)), [chart, hidden]);
}

function SizeChart({ info }: ChartProps): ReactElement {
  const palette = usePalette();
  const chart = useChart('size', { chart: 'size' });
  const curves = useCurves(chart);
  const drawn = useMemo(
    () =>
      curves && {
        lines: linesOf(palette, info, curves).flatMap((line) => withVisibleTeeth({ ...line, width: 1.3 })),
        fromZero: true,
      },
    [palette, info, curves],
  );
  const heading = (
    <h2>
      <Term means="Members by generation. An archive that takes a whole batch and is then tidied shows both sizes, as a saw-tooth.">
        Archive size<span className="aside"> by generation</span>
      </Term>
    </h2>
  );
  const placeholder = info.labels.length > 0 ? 'How each archive grows.' : 'Add an archiver to see it grow.';
  return (
    <ChartCard
      part="size"
      name="Archive size"
      generations={info.generations}
      {...{ chart, heading, drawn, placeholder }}
    />
  );
}

function MiddleChart({ info }: ChartProps): ReactElement {
  const palette = usePalette();
  const options = Object.entries(MIDDLE_CHARTS)
    .filter(([, { archiver }]) => !archiver || info.spec.archivers.some(({ id }) => id === archiver))
    .map(([value, { label }]) => ({ value: value as Middle, label }));
  const chosen = useView((view) => view.estimateChart);
  const { value: kind, label } = options.find(({ value }) => value === chosen) ?? options[0];
  const chart = useChart('middle', MIDDLE_CHARTS[kind].request);
  const curves = useCurves(chart);
  const drawn = useMemo((): Drawn | undefined => {
    if (!curves) return undefined;
    if (curves.some(({ role }) => role === 'certificate')) return certificatesOf(palette, info, curves);
    if (curves.some(({ role }) => role !== 'value')) return estimatesOf(palette, info, curves);
    const few = curves.every(({ y }) => y.every((count) => (count ?? 0) < 5));
    return { lines: linesOf(palette, info, curves), fromZero: true, range: few ? [0, 5] : undefined };
  }, [palette, info, curves]);
  const legend =
    drawn &&
    (kind === 'certificate' ? (
      <CertificateLegend drawn={drawn} />
    ) : (
      <EstimateLegend drawn={drawn} averaged={kind === 'averaged'} />
    ));
  const heading =
    options.length > 1 ? (
      <Select
        className="heading"
        label="Middle chart"
        value={kind}
        options={options}
        onChange={(estimateChart) => setView({ estimateChart })}
      />
    ) : (
      <h2>
        <Term means="How many of a set's members are dominated by a solution that it discarded or refused. This is why a hypervolume can fall.">
          {label}
        </Term>
      </h2>
    );
  return (
    <ChartCard
      part="middle"
      name={label}
      generations={info.generations}
      legend={kind === 'lost' ? undefined : legend}
      placeholder={PLACEHOLDERS[kind] ?? "The archive's own estimates against the true distance."}
      {...{ chart, heading, drawn }}
    />
  );
}

/** A loss is a percentage wherever it is on screen. */
const nameOf = ({ id, label }: Entry): string => (id === 'loss' ? `${label}, %` : label);

function QualityChart({ info }: ChartProps): ReactElement {
  const { indicators } = useCatalog();
  const palette = usePalette();
  const lens = useShownLens();
  const id = useView((view) => view.indicator) ?? lens.indicators?.at(0)?.id ?? 'hv';
  const entry = indicators.find((candidate) => candidate.id === id) ?? indicators[0];
  // Only what the curve depends on, so that dragging the reference point does not redraw it for nothing.
  const indicator = lens.indicators?.find((listed) => listed.id === id) ?? { id };
  const regional = entry.parameters.some(({ name }) => name === 'point');
  const chart = useChart('quality', {
    chart: 'indicator',
    indicator,
    preference: regional ? lens.preference : undefined,
  });
  const curves = useCurves(chart);
  const wholeCurve = useView((view) => view.wholeCurve);
  const drawn = useMemo((): Drawn | undefined => {
    if (!curves) return undefined;
    const percent = (y: Curve['y']): Curve['y'] => y.map((share) => share && 100 * share);
    const lines = linesOf(palette, info, curves).map((line) =>
      entry.id === 'loss' ? { ...line, y: percent(line.y) } : line,
    );
    const log = entry.better === 'lower' && wantsLog(wholeCurve ? lines : secondHalves(lines));
    return { lines, log, range: log || wholeCurve ? undefined : lateRange(lines, entry.better) };
  }, [palette, info, curves, entry, wholeCurve]);
  const options = indicators.map((option) => ({
    value: option.id,
    label: option.symbol?.includes('GD') ? option.symbol : nameOf(option),
  }));
  const heading = (
    <>
      <Select
        className="heading"
        label="Indicator chart"
        value={id}
        options={options}
        onChange={(indicator) => setView({ indicator })}
      />
      <span className="hint">
        <Term means={`${entry.label}. ${entry.summary}`}>{entry.better} is better</Term>
      </span>
      <Tip text="The axis frames the second half of the run, where the sets differ. Tick this to see all values.">
        <Checkbox checked={wholeCurve} onChange={(checked) => setView({ wholeCurve: checked })}>
          All
        </Checkbox>
      </Tip>
    </>
  );
  return (
    <ChartCard
      part="quality"
      name={nameOf(entry)}
      generations={info.generations}
      placeholder="How good each set is."
      {...{ chart, heading, drawn }}
    />
  );
}

export default function Charts(): ReactElement | undefined {
  const info = useShownInfo();
  return (
    info && (
      <>
        <SizeChart info={info} />
        <MiddleChart info={info} />
        <QualityChart info={info} />
      </>
    )
  );
}
