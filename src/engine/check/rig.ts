/** Feeds streams to an archiver exactly as the library does, and counts the work. */
import type { Archiver } from '../archivers/archiver.ts';
import { archivers } from '../archivers/registry.ts';
import { resolveComponent, type ComponentSpec } from '../descriptors/descriptor.ts';
import { InputError, messageOf } from '../messages/errors.ts';
import { startArchiver } from '../standalone.ts';
import type { Trial, Vector } from './report.ts';
import { covers } from './vectors.ts';

/** The library's default, so that a counterexample needs no seed. */
const SEED = 1;
/** Reading this many numbers of the members counts as much as one call. */
const NUMBERS_A_CALL = 8;
/** A `finish` that has work to do counts as this many calls. */
const FINAL_CHOICE = 100;

/** Ascending. */
export type Rows = Int32Array;

export const sameRows = (a: Rows, b: Rows): boolean => a.length === b.length && a.every((row, i) => row === b[i]);

/** The archiver threw while it was given `trial`. */
export class Fault extends Error {
  constructor(
    readonly trial: Trial,
    override readonly cause: unknown,
  ) {
    super(messageOf(cause));
  }
}

/** One archiver, taking one point a call. */
export class Feeder {
  private readonly archiver: Archiver;
  private readonly resolved: ComponentSpec;
  private readonly points: Vector[] = [];

  constructor(
    private readonly rig: Rig,
    private readonly spec: ComponentSpec,
    objectives: number,
  ) {
    this.resolved = rig.resolve(spec, objectives);
    rig.latest = { archiver: spec, points: this.points };
    this.archiver = startArchiver(this.resolved, SEED, { objectives });
  }

  add(point: Vector): Rows {
    const rows = Int32Array.of(this.points.push(point) - 1);
    const points = { data: Float64Array.from(point), dimension: point.length };
    return this.membersAfter(() => this.archiver.add({ rows, points }));
  }

  finish(): Rows {
    return this.membersAfter(() => this.archiver.finish?.());
  }

  get canDefer(): boolean {
    return this.archiver.finish !== undefined;
  }

  /** Whether `held` looks as if it awaited maintenance: it is too large, or one member covers another. */
  isUntidy(held: Rows): boolean {
    const { resolved, points } = this;
    if (!this.canDefer) return false;
    if (typeof resolved.size === 'number' && held.length > resolved.size) return true;
    return held.some((a) => held.some((b) => a !== b && covers(points[a], points[b])));
  }

  private membersAfter(action: () => void): Rows {
    try {
      action();
      const { rows, points } = this.archiver.members();
      this.rig.work += 1 + points.data.length / NUMBERS_A_CALL;
      return rows;
    } catch (error) {
      throw new Fault({ archiver: this.spec, points: this.points }, error);
    }
  }
}

/** What an archiver did with one stream. */
export class Playback {
  /** What it held after each step, from step 0 on. */
  readonly held: Rows[] = [new Int32Array()];
  /** What `finish` left. */
  readonly final: Rows;
  private readonly feeder: Feeder;
  private readonly finished = new Map<number, Rows>();
  private firstUntidy?: number;

  constructor(
    readonly rig: Rig,
    readonly trial: Trial,
  ) {
    this.feeder = new Feeder(rig, trial.archiver, trial.points[0].length);
    for (const point of trial.points) this.held.push(this.feeder.add(point));
    this.final = this.feeder.finish();
    this.finished.set(this.steps, this.final);
    if (this.deferred) rig.work += FINAL_CHOICE;
  }

  get steps(): number {
    return this.trial.points.length;
  }

  /** Whether `finish` changed the members. */
  get deferred(): boolean {
    return !sameRows(this.final, this.held[this.steps]);
  }

  /** As a counterexample lists them. */
  membersByStep(finish = false): number[][] {
    return this.held.slice(1).map((rows, i) => Array.from(finish && i + 1 === this.steps ? this.final : rows));
  }

  /** The archive proper: what `finish` would leave after `step`. A buffer's contents are no archive's fault. */
  archiveAt(step: number): Rows {
    if (!this.feeder.canDefer) return this.held[step];
    const { archiver, points } = this.trial;
    const rows = this.finished.get(step) ?? this.rig.play({ archiver, points: points.slice(0, step) }).final;
    this.finished.set(step, rows);
    return rows;
  }

  /** Whether `finish` leaves even an untidy archive as it is, going by the first. Then nothing is merely put off. */
  get staysUntidy(): boolean {
    this.firstUntidy ??= this.held.findIndex((rows) => this.feeder.isUntidy(rows));
    return this.firstUntidy > 0 && sameRows(this.held[this.firstUntidy], this.archiveAt(this.firstUntidy));
  }

  /** Whether what it held after `step` is the archive proper. The look at it saves most replays. */
  isAtRest(step: number): boolean {
    if (step < this.steps && this.feeder.isUntidy(this.held[step]) && !this.staysUntidy) return false;
    return sameRows(this.held[step], this.archiveAt(step));
  }
}

export class Rig {
  /** Calls of the archiver, each weighted by the size of its archive. */
  work = 0;
  /** What the archiver that was started last has been given so far. */
  latest: Trial = { archiver: { id: '' }, points: [] };
  private readonly resolved = new Map<string, ComponentSpec>();

  resolve(spec: ComponentSpec, objectives: number): ComponentSpec {
    const key = JSON.stringify([spec, objectives]);
    const resolved = this.resolved.get(key) ?? resolveComponent(archivers, spec, { objectives });
    this.resolved.set(key, resolved);
    return resolved;
  }

  accepts(spec: ComponentSpec, objectives: number): boolean {
    try {
      return Boolean(this.resolve(spec, objectives));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  play(trial: Trial): Playback {
    return new Playback(this, trial);
  }
}
