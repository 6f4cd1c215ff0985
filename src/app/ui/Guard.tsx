import { Component, Suspense, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { explain } from './failures.ts';

/** Holds the place of a part that is still loading, and keeps a part that fails from taking the page with it. */
export class Guard extends Component<{ quiet?: boolean; children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: explain(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure === undefined)
      return (
        <Suspense fallback={!this.props.quiet && <p className="empty">Loading…</p>}>{this.props.children}</Suspense>
      );
    return (
      <div className="empty" role="alert">
        <p>This part could not be shown: {failure}</p>
        <p>Your set-up and your finished runs are kept.</p>
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </div>
    );
  }
}
