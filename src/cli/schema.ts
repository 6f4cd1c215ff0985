import { Argument, Command } from 'commander';
import { jsonSchemas } from '../formats/run-file/json-schema.ts';
import { writeOutput } from './output.ts';

export const schemaCommand = new Command('schema')
  .description('print the JSON Schema of a spec or of a run file')
  .addArgument(new Argument('<format>', 'which of the two').choices(['spec', 'run']))
  .action((format: 'spec' | 'run') => writeOutput([`${JSON.stringify(jsonSchemas()[format], null, 2)}\n`]));
