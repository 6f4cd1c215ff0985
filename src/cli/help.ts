/** What the help says beyond the flags: which commands belong together, and examples. */
import type { Command } from 'commander';

export const REFERENCE = 'Reference:';

const GROUPS: Record<string, string[]> = {
  'In the browser:': ['serve', 'watch'],
  'On a table or log of your own:': ['select', 'archive', 'measure'],
  'Searching:': ['run', 'optimize'],
  'Comparing archivers:': ['check', 'study', 'report', 'attainment', 'rename'],
};

const EXAMPLES: Record<string, string[]> = {
  select: [
    'select designs.csv --objectives cost,life --maximize life --method cover -k 5',
    "select designs.csv --objectives 2-4 --tolerance 0.05 --where 'cost<=20000'",
  ],
  archive: ['archive log.csv --out front.csv', 'archive log.csv --archiver certified --size 30'],
  measure: [
    'measure front.csv --indicator hv --reference-point 1.1,1.1',
    'measure few.csv --indicator loss --front log.csv',
  ],
  run: ['run spec.json --out run.json --evaluations log.csv'],
  optimize: ['optimize spec.json --out search --jobs 4 -- python3 model.py'],
  check: ['check crowding', 'check --plugin mine.mjs'],
  study: ['study side-by-side --out results', 'study side-by-side --print-spec > study.json'],
  report: ['report results --format verdict', 'report results --format json --out for-the-page.json'],
  list: ['list archivers', 'list hausdorff'],
};

const SPECS: Record<string, string> = {
  run: '{ "problem": { "id": "zdt1" }, "archivers": [{ "id": "hausdorff", "size": 20 }] }',
  optimize: `{ "problem": { "id": "external",
      "variables": [{ "name": "x", "lower": 0, "upper": 1 }],
      "objectives": [{ "name": "cost" }, { "name": "life", "maximize": true }] },
    "evaluations": 1000 }`,
  study: '{ "problems": [{ "id": "zdt1" }], "archivers": [{ "id": "hausdorff" }, { "id": "crowding" }] }',
};

const shown = (lines: string[]): string => lines.map((line) => `  $ pareto-lab ${line}`).join('\n');

export const FIRST_STEPS = `\nTo begin:\n${shown(['serve --open', 'select designs.csv --method cover -k 10', 'select --help'])}`;

export function withHelp(command: Command): Command {
  const name = command.name();
  const [group] = Object.entries(GROUPS).find(([, names]) => names.includes(name)) ?? [REFERENCE];
  command.helpGroup(group);
  if (name in SPECS) command.addHelpText('after', `\nA small spec:\n  ${SPECS[name]}`);
  if (name in EXAMPLES) command.addHelpText('after', `\nExamples:\n${shown(EXAMPLES[name])}`);
  return command.showHelpAfterError(`Usage: pareto-lab ${name} ${command.usage()}\nAdd --help to see every option.`);
}
