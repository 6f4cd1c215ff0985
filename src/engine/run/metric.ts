import type { ComponentSpec } from '../descriptors/descriptor.ts';

/** An indicator, on the run's scale or, with `raw`, in the objectives' own units. */
export interface Metric {
  indicator: ComponentSpec;
  raw?: boolean;
  /** For `loss`: what an archive's certificate proves of it, in place of its true value. */
  certified?: boolean;
}

export const metricKey = ({ indicator, raw, certified }: Metric): string =>
  JSON.stringify([indicator, raw ?? false, certified ?? false]);
