import { useEffect, useEffectEvent, useState, type ComponentProps, type ReactElement } from 'react';
import { parseValue } from '../../forms/values.ts';
import { boundText } from './limits.ts';

interface NumberFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  value?: number;
  onChange(value: number | undefined): void;
  /** The value one step up (1) or down (−1), for the arrow keys. */
  stepped?(direction: number): number;
}

/** "2" and "20" on the way to "20000" are no limits that anybody wants to see. */
const TYPING_MS = 450;

export function NumberField({ label, value, onChange, stepped, ...props }: NumberFieldProps): ReactElement {
  // What was typed stays as it was typed, until something else changes the value.
  const [typed, setTyped] = useState<{ text: string; over?: number }>();
  const parsed = typed && parseValue('real', typed.text);
  const text = typed && (typed.over === value || parsed === value) ? typed.text : undefined;
  const isWrong = text !== undefined && typeof parsed === 'string';
  const commit = (): void => {
    if (text === undefined || isWrong || parsed === value) return;
    setTyped({ text, over: parsed as number | undefined });
    onChange(parsed as number | undefined);
  };
  const commitLater = useEffectEvent(commit);
  useEffect(() => {
    const timer = setTimeout(() => commitLater(), TYPING_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <input
      {...props}
      aria-label={label}
      aria-invalid={isWrong}
      title={isWrong ? 'Write a number, such as 20000 or 0.5.' : label}
      autoComplete="off"
      spellCheck={false}
      value={text ?? (value === undefined ? '' : boundText(value))}
      onChange={({ target }) => setTyped({ text: target.value, over: value })}
      onBlur={() => {
        commit();
        if (!isWrong) setTyped(undefined);
      }}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit();
        if (!stepped || !['ArrowUp', 'ArrowDown'].includes(event.key)) return;
        event.preventDefault();
        setTyped(undefined);
        onChange(stepped(event.key === 'ArrowUp' ? 1 : -1));
      }}
    />
  );
}
