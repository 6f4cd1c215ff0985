import type { Command, Option } from 'commander';
import { InputError } from '../engine/messages/errors.ts';
import { quote } from '../engine/messages/text.ts';

const takesPath = ({ flags }: Option): boolean => /<(file|folder)>/.test(flags);

/** Negative numbers and `-` are values. So is a word such as `-profit`, which can name a column. */
function looksLikeFlag(value: string, option: Option, command: Command): boolean {
  if (/^(--|-[a-z]$)/i.test(value) || (takesPath(option) && /^-[a-z]/i.test(value))) return true;
  return /^-[a-z]\d+$/i.test(value) && command.options.some(({ short }) => short === value.slice(0, 2));
}

/** Commander takes whatever follows a flag for its value, so `--out --json` would write a file named "--json". */
export function checkFlagValues(program: Command, [name, ...args]: readonly string[]): void {
  const command = program.commands.find((candidate) => candidate.name() === name);
  for (let i = 0; command && i < args.length - 1 && args[i] !== '--'; i++) {
    const flag = args[i];
    const option = command.options.find(({ long, short }) => flag === long || flag === short);
    if (!option?.required) continue;
    const value = args[++i];
    if (!looksLikeFlag(value, option, command)) continue;
    const joined = option.long ? `${option.long}=${value}` : flag + value;
    throw new InputError(
      `${flag} needs a value, but ${quote(value)} looks like a flag. If it is the value, write ${joined}.`,
    );
  }
}
