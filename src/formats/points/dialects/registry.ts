import { coco } from './coco.ts';
import type { Dialect } from './dialect.ts';
import { moeaFramework } from './moea-framework.ts';
import { optunaDashboard } from './optuna-dashboard.ts';
import { optuna } from './optuna.ts';
import { pandas } from './pandas.ts';
import { platypus } from './platypus.ts';

const DIALECTS: readonly Dialect[] = [optuna, optunaDashboard, coco, moeaFramework, platypus, pandas];

/** The answer of the first dialect that knows the file. */
export function askDialects<T>(question: (dialect: Dialect) => T | undefined): T | undefined {
  for (const dialect of DIALECTS) {
    const answer = question(dialect);
    if (answer !== undefined) return answer;
  }
  return undefined;
}
