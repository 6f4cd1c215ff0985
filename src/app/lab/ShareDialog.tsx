import { useEffect, useRef, useState, type ReactElement } from 'react';
import { askDesk } from '../catalog.ts';
import { shareAddress } from '../route.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { explain } from '../ui/failures.ts';
import { Modal } from '../ui/Modal.tsx';
import { useRun } from './state/run.ts';
import { useSetup } from './state/setup.ts';

/** The run on screen, or before there is one, the set-up. */
async function addressOfShown(): Promise<string> {
  const { run, lens } = useRun.getState();
  const spec = run ? await run.client.call((lab) => lab.spec(lens)) : useSetup.getState().draft;
  return shareAddress(await askDesk((desk) => desk.writeLink(spec)));
}

export default function ShareDialog({ onClose }: { onClose(): void }): ReactElement {
  const hasRun = useRun((state) => state.run !== undefined);
  const [{ address, failure }, setResult] = useState<{ address?: string; failure?: string }>({});
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    addressOfShown().then(
      (made) => setResult({ address: made }),
      (error: unknown) => setResult({ failure: explain(error) }),
    );
  }, []);
  return (
    <Modal
      title={hasRun ? 'Share this run' : 'Share this set-up'}
      description="The link holds the whole spec, seed included, so it repeats the run to the last bit in any copy of the lab. Nothing is uploaded."
      onClose={onClose}
    >
      {failure ? (
        <p className="field-error" role="alert">
          {failure}
        </p>
      ) : (
        <div className="field-row">
          <input
            ref={field}
            aria-label="Link"
            readOnly
            value={address ?? ''}
            onFocus={({ target }) => target.select()}
          />
          <CopyButton label="Copy link" text={address} field={field} />
        </div>
      )}
    </Modal>
  );
}
