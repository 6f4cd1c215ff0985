import type { ComponentSpec } from '../descriptors/descriptor.ts';

/** An indicator, on the run's scale or, with `raw`, in the objectives' own units. */
export interface Metric {
  indicator: ComponentSpec;
  raw?: boolean;
}

export const metricKey = ({ indicator, raw }: Metric): string => JSON.stringify([indicator, raw ?? false]);
