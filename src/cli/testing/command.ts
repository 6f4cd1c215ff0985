import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';

/** The built command, which `npm run build:cli` refreshes. */
export const MAIN = fileURLToPath(new URL('../../../dist/lib/cli/main.js', import.meta.url));

/** A temporary folder that holds `files`, and the command started in it. Arguments are separated by spaces. */
export function sandbox(files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'pareto-lab-'));
  afterAll(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const call = (line: string, input = '') =>
    spawnSync(process.execPath, [MAIN, ...line.split(' ')], { cwd, input, encoding: 'utf8', maxBuffer: Infinity });
  const succeed = (line: string, input?: string) => {
    const result = call(line, input);
    expect(result.status, result.stderr).toBe(0);
    return result;
  };
  return {
    cwd,
    call,
    succeed,
    json: (line: string, input?: string) => JSON.parse(succeed(line, input).stdout),
    start: (line: string) => spawn(process.execPath, [MAIN, ...line.split(' ')], { cwd }),
    text: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    names: () => readdirSync(cwd),
    /** Checks the manner of a refusal, and gives its message. */
    refusal(line: string, input?: string) {
      const { status, stdout, stderr } = call(line, input);
      expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
      expect(stderr).not.toMatch(/^\s+at /m);
      return stderr;
    },
  };
}
