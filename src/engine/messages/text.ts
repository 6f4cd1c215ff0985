let grouping: Intl.NumberFormat | undefined;

/** 12345 reads "12,345" whatever the machine's locale. */
export function formatCount(count: number): string {
  // Descriptors word their limits as they load, and setting up Intl would add tens of milliseconds to every start.
  const plain = /^(-?\d+)(\.\d{1,20})?$/.exec(String(count));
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
