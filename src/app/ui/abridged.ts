/** What tells long names apart, and so must stay: units and remarks in brackets, or a serial number. */
const ENDINGS = [/(?: ?[([][^()[\]]*[)\]])+$/, / ?[([][^()[\]]*[)\]]$/, /[^\W_]*\d$/, /\d+$/];

/** `text` in at most `most` characters. */
export function abridged(text: string, most: number): string {
  const characters = [...text];
  if (characters.length <= most) return text;
  const end = characters.slice(-most).join('');
  const ending = ENDINGS.flatMap((pattern) => pattern.exec(end)?.[0] ?? []).find(({ length }) => length <= most / 2);
  const start = characters.slice(0, most - 1 - (ending?.length ?? 0)).join('');
  return `${start.trimEnd()}…${ending ?? ''}`;
}
