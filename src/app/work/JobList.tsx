import type { ReactElement } from 'react';
import { useScreen } from '../route.ts';
import { Button } from '../ui/Button.tsx';
import { useJobs } from './jobs.ts';
import './jobs.css';

export function JobList(): ReactElement {
  const screen = useScreen();
  const jobs = Object.entries(useJobs()).filter(([, { home }]) => home !== screen);
  return (
    <div className="jobs" role="group" aria-label="Work in progress">
      {jobs.map(([key, { text, fraction, cancel }]) => (
        <div key={key} className="job">
          <progress aria-label={text} value={fraction} />
          <span className="clipped" title={text}>
            {text}
          </span>
          <Button tone="link" aria-label={`Cancel: ${text}`} onClick={cancel}>
            Cancel
          </Button>
        </div>
      ))}
    </div>
  );
}
