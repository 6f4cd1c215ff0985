let grouping: Intl.NumberFormat | undefined;

/** 12345 reads "12,345" whatever the machine's locale. */
export function formatCount(count: number): string {
  // Descriptors word their limits as they load, and setting up Intl would add tens of milliseconds to every start.
  const text = String(count).replace(
    /(?<=^-?)(\d)e-(\d+)$/,
    (_, digit: string, power: string) => `0.${digit.padStart(+power, '0')}`,
  );
  const plain = /^(-?\d+)(\.\d{1,20})?$/.exec(text);
  if (plain) return plain[1].replace(/\B(?=(\d{3})+$)/g, ',') + (plain[2] ?? '');
  return (grouping ??= new Intl.NumberFormat('en-US', { maximumFractionDigits: 20 })).format(count);
}

export const plural = (count: number, noun: string, many = `${noun}s`): string =>
  `${formatCount(count)} ${count === 1 ? noun : many}`;

/** A user's value as an error message quotes it. */
export function quote(value: unknown): string {
  let text: string | undefined;
  try {
    text = typeof value === 'number' || typeof value === 'bigint' ? String(value) : JSON.stringify(value);
  } catch {
    // It holds itself or a bigint, or is nested too deep.
    return Array.isArray(value) ? 'a list' : 'an object';
  }
  if (text === undefined) return typeof value;
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** "a, b or c" */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** A measured value to a few significant digits, with an exponent only where digits would be unreadable. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value > 0 ? '∞' : '−∞';
  const size = Math.abs(value);
  const text = (): string => {
    if (size !== 0 && (size < 1e-5 || size >= 1e9)) return value.toExponential(digits - 1);
    if (Number.isInteger(value) || size >= 1000) return formatCount(Math.round(value) + 0);
    const rounded = value.toPrecision(digits);
    return rounded.includes('e') ? formatCount(Number(rounded)) : rounded;
  };
  return text().replace(/^-/, '−');
}

const COLUMN_DIGITS = 5;
const COLUMN_SAMPLE = 200;

/**
 * The decimals for a column of `count` values: five digits of a typical one, or as few as give every one exactly.
 * Undefined where a typical one needs an exponent.
 */
export function decimalsFor(count: number, valueAt: (index: number) => number): number | undefined {
  const stride = Math.max(1, count / COLUMN_SAMPLE);
  const sizes = Array.from({ length: Math.min(count, COLUMN_SAMPLE) }, (_, i) =>
    Math.abs(valueAt(Math.floor(i * stride))),
  )
    .filter((size) => size > 0 && size < Infinity)
    .sort((a, b) => a - b);
  const typical = sizes.at(sizes.length >> 1) ?? 1;
  if (typical < 1e-5 || typical >= 1e9) return undefined;
  const most = COLUMN_DIGITS - 1 - Number(typical.toExponential().split('e')[1]);
  let decimals = 0;
  for (let i = 0; i < count && decimals < most; i++) {
    const value = valueAt(i);
    if (Number.isInteger(value) || !Number.isFinite(value)) continue;
    while (decimals < most && Number(value.toFixed(decimals)) !== value) decimals++;
  }
  return decimals;
}

/** A value in such a column. One that those decimals would round to a single digit or to none gets an exponent. */
export function formatInColumn(value: number, decimals: number | undefined): string {
  if (!Number.isFinite(value)) return formatNumber(value);
  const size = Math.abs(value);
  const [whole, fraction = ''] = size.toFixed(decimals).split('.');
  const sign = value < 0 ? '−' : '';
  if (decimals === undefined || size >= 1e15) return sign + size.toExponential(COLUMN_DIGITS - 1);
  if (Number(whole + fraction) < 10 && Number(`${whole}.${fraction}`) !== size) return sign + size.toExponential(2);
  return sign + formatCount(Number(whole)) + (fraction && `.${fraction}`);
}
