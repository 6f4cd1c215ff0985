import { Command, Option } from 'commander';
import type { Report } from '../engine/study/report/model.ts';
import { report, type ReportOptions } from '../engine/study/report/report.ts';
import { jsonPieces } from '../formats/json.ts';
import { reportCsv, runsCsv } from '../formats/study/csv.ts';
import { writeStudyFile, type Study } from '../formats/study/file.ts';
import { reportLatex } from '../formats/study/latex.ts';
import { printable, reportText, verdictText } from '../formats/study/text.ts';
import { describeGaps } from '../formats/study/wording.ts';
import { checkOutput, writeOutput } from './output.ts';
import { parseNumber } from './points/options.ts';
import { say } from './progress.ts';
import { openStudy } from './study/folder.ts';
import { gatherInto, onlyOption } from './study/options.ts';

const WRITERS = {
  text: (summary) => [reportText(summary)],
  verdict: (summary) => [verdictText(summary)],
  csv: (summary) => [reportCsv(summary)],
  latex: (summary) => [reportLatex(summary)],
  json: (summary, { plan, results }) => jsonPieces(writeStudyFile(plan, results, summary)),
  runs: (_, { plan, results }) => runsCsv(plan, results),
} satisfies Record<string, (summary: Report, study: Study) => Iterable<string>>;

interface ReportFlags extends Omit<ReportOptions, 'view'> {
  format: keyof typeof WRITERS;
  out?: string;
  compare?: string;
  split?: string[];
  metric?: string[];
  only?: Record<string, string[]>;
}

export const reportCommand = new Command('report')
  .description("print a study's verdict and tables, and name the runs that are missing")
  .argument('<study>', "a study's folder, or an exported study")
  .addOption(
    new Option('--format <format>', 'json is the whole study, which the page opens; runs is CSV of every run')
      .choices(Object.keys(WRITERS))
      .default('text'),
  )
  .option('--out <file>', 'write here instead of to standard output')
  .addOption(new Option('--statistic <statistic>', 'what a cell shows').choices(['mean', 'median']))
  .option('--baseline <column>', 'the column that the others are tested against')
  .addOption(new Option('--test <test>', 'signed-rank pairs the runs by seed').choices(['rank-sum', 'signed-rank']))
  .option('--effect', 'show the effect size in each cell')
  .option('--holm', "apply Holm's correction within each row")
  .option('--alpha <level>', 'the significance level', parseNumber)
  .option('--compare <factor>', "the columns: set, algorithm, metric or a parameter's path")
  .option('--split <factor>', 'a table for each level of this; repeatable', gatherInto)
  .option('--metric <name>', 'an indicator, or size, peak-size, memory, time, ...; repeatable', gatherInto)
  .addOption(onlyOption('show only this level'))
  .action(async (path: string, { format, out, compare, split, metric, only, ...options }: ReportFlags) => {
    await checkOutput(out);
    const study = await openStudy(path);
    const ownLayout = compare ?? split ?? metric ?? only;
    const view = ownLayout ? { compare, split, only: { ...only, ...(metric && { metric }) } } : undefined;
    const summary = report(study.plan, study.results, { ...options, view });
    // The text names them itself.
    if (summary.gaps.length > 0) say(describeGaps(summary, format === 'text' && !out ? 0 : undefined).map(printable));
    await writeOutput(WRITERS[format](summary, study), out);
  });
