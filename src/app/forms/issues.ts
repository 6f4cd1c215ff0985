import type { Issue } from '../../engine/messages/errors.ts';

/** The issues at or below `path`, with `path` taken off. */
export function issuesAt(issues: readonly Issue[], ...path: (string | number)[]): Issue[] {
  return issues
    .filter((issue) => path.every((key, i) => issue.path[i] === key))
    .map((issue) => ({ ...issue, path: issue.path.slice(path.length) }));
}

/** The issues that are at none of the fields `names`. */
export const issuesBeside = (issues: readonly Issue[], names: readonly string[]): Issue[] =>
  issues.filter(({ path }) => !names.includes(String(path[0])));

/** An issue's message as a sentence. Most messages are written to follow their field's name. */
export function sentenceOf({ message }: Issue, subject: string): string {
  const followsName = /^(must|is|has|gives|cannot|does|needs|replays)\b/.test(message);
  const text = followsName ? `${subject} ${message}` : message[0].toUpperCase() + message.slice(1);
  return /[.?]$/.test(text) ? text : `${text}.`;
}
