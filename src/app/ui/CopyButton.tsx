import { Check, Copy } from 'lucide-react';
import { useState, type ReactElement, type RefObject } from 'react';
import { Button } from './Button.tsx';

interface CopyButtonProps {
  label: string;
  text?: string;
  /** Where the text shows. It is selected, for a browser that will not copy it. */
  field: RefObject<{ select(): void } | null>;
}

export function CopyButton({ label, text, field }: CopyButtonProps): ReactElement {
  const [copied, setCopied] = useState<boolean>();
  const copy = async (): Promise<void> => {
    field.current?.select();
    // A page served without TLS has no clipboard.
    const written = navigator.clipboard?.writeText(text ?? '').then(() => true);
    setCopied((await written?.catch(() => false)) ?? false);
  };
  return (
    <>
      {copied === false && (
        <p className="hint">The browser would not copy it. It is selected, so copy it with the keyboard.</p>
      )}
      <Button tone="primary" icon={copied ? Check : Copy} disabled={!text} onClick={() => void copy()}>
        {copied ? 'Copied' : label}
      </Button>
    </>
  );
}
