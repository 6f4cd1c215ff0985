import * as z from 'zod';
import type { Estimates } from '../archivers/archiver.ts';
import { archivers } from '../archivers/registry.ts';
import { resolveComponent, type ComponentSpec } from '../descriptors/descriptor.ts';
import { integer } from '../descriptors/fields.ts';
import { LIMITS } from '../descriptors/limits.ts';
import { scalingAdvice } from '../descriptors/scaling-advice.ts';
import { validate } from '../descriptors/validate.ts';
import { InputError } from '../messages/errors.ts';
import { plural } from '../messages/text.ts';
import { countOf, toVectors } from '../points/points.ts';
import { seedField, specSchema } from '../run/spec.ts';
import { startArchiver } from '../standalone.ts';
import { finiteRows, plainOptions, readPoints, type PointsInput } from './input.ts';

export interface StreamOptions {
  objectives: number;
  seed?: number;
  /** How many times `add` will be called. Schedules count back from the last generation if they know it. */
  generations?: number;
}

export interface StreamArchiver {
  /** One call is one generation. Rows are numbered from 0 across all calls. */
  add(points: PointsInput): void;
  /** Does the maintenance that a lazy schedule has put off. Nothing can be added afterwards. */
  finish(): void;
  readonly size: number;
  /** How many rows held NaN or ±∞. They keep their numbers and never enter. */
  readonly skipped: number;
  /** The members, ascending. */
  rows(): number[];
  /** The members' objective values, in the order of `rows()`. */
  objectives(): number[][];
  /** Δ, h and d2, from an archiver that estimates its own error. */
  estimates(): Estimates | undefined;
  /**
   * From `certified`: every finite point added so far has a member that is worse by at most this much in each objective,
   * in its own units. It is about the present members, so it rises when `finish` cuts them to `size`.
   */
  certificate(): number[] | undefined;
  /** Points to the option that scales the objectives, if the archiver needs it and the members' ranges differ widely. */
  advice(): string | undefined;
}

const streamOptions = z.strictObject({
  objectives: integer({ label: 'Objectives', help: 'The length of a point.', min: 2, max: LIMITS.objectives }),
  seed: seedField,
  generations: specSchema.shape.generations,
});

export function createArchiver(spec: ComponentSpec, options: StreamOptions): StreamArchiver {
  const { seed, ...setting } = validate(streamOptions, options);
  const resolved = resolveComponent(archivers, plainOptions(spec), setting);
  const archiver = startArchiver(resolved, seed, setting);
  let [rows, skipped, batches, finished] = [0, 0, 0, false];
  return {
    add(input) {
      if (finished) throw new InputError('The archiver is finished, so nothing more can be added.');
      if (batches === setting.generations) {
        throw new InputError(`All ${plural(batches, 'generation')} that the archiver was told of have been added.`);
      }
      const points = readPoints(input, 'points', setting.objectives);
      const batch = finiteRows(points, rows);
      archiver.add(batch);
      rows += countOf(points);
      skipped += countOf(points) - batch.rows.length;
      batches++;
    },
    finish() {
      if (!finished) archiver.finish?.();
      finished = true;
    },
    get size() {
      return archiver.size;
    },
    get skipped() {
      return skipped;
    },
    rows: () => Array.from(archiver.members().rows),
    objectives: () => toVectors(archiver.members().points),
    estimates: () => archiver.estimates?.(),
    certificate: () => archiver.certificate?.(),
    advice: () => scalingAdvice(archivers, resolved, archiver.members().points),
  };
}
