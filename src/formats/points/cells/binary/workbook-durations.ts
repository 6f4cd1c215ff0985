/** Excel stores a duration as days, in a format that the parser would take for a date. */
import { attributeOf, tagsOf } from './xml.ts';

/** mm:ss, [h]:mm:ss and mm:ss.0 */
const BUILT_IN = ['45', '46', '47'];
/** Hours that go past 24, or minutes and seconds with no hour before them. */
const DURATION = /\[(?:h+|m+|s+)\]|^m+:s+/i;

/** The sheet, with each duration as a plain number of seconds. */
export function withDurations(sheet: string, styles: string): string {
  const custom = tagsOf(styles, 'numFmt').filter((tag) => DURATION.test(attributeOf(tag, 'formatCode')));
  const formats = [...BUILT_IN, ...custom.map((tag) => attributeOf(tag, 'numFmtId'))];
  const [cellStyles = ''] = /<(?:\w+:)?cellXfs[^]*?cellXfs>/.exec(styles) ?? [];
  const timed = tagsOf(cellStyles, 'xf').map((tag) => formats.includes(attributeOf(tag, 'numFmtId')));
  if (!timed.includes(true)) return sheet;
  const cell =
    /(<(?:\w+:)?c\b[^<>]*?) s="(\d+)"([^<>]*(?<!\/)>(?:<(?:\w+:)?f\b[^<]*(?:<\/(?:\w+:)?f>)?)?<(?:\w+:)?v>)([^<]+)/g;
  return sheet.replace(cell, (whole, before: string, style: string, after: string, days: string) => {
    if (!timed[Number(style)] || / t="[^n]/.test(before + after)) return whole;
    // To the microsecond, which takes off the noise of the division into days.
    return `${before}${after}${Math.round(Number(days) * 86_400e6) / 1e6}`;
  });
}
