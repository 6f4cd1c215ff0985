import type { ReactNode } from 'react';
import { listOf } from '../../../engine/messages/text.ts';
import { Button } from '../../ui/Button.tsx';
import { useAnswer } from '../state/answers.ts';
import { changeLimits, useChoices } from '../state/choice.ts';
import type { Table } from '../state/table.ts';
import { admitting, failingText, limitText } from './limits.ts';

/** Says which limit is nearest to letting a design in. */
export function NothingPasses({ table: { columns } }: { table: Table }): ReactNode {
  const reply = useAnswer('overview', 'overview', { limits: useChoices((choices) => choices.limits) });
  if (!reply?.answer.nearest) return null;
  const { limits } = reply.request;
  const { design, columns: failed } = reply.answer.nearest;
  const valueText = (at: number): string => failingText(limits, columns[at], design.values[at]);
  const texts = failed.map((at) => limitText(limits, columns[at]) ?? '');
  const several = failed.length > 1;
  const relax = (): void =>
    changeLimits((now) => failed.reduce((changed, at) => admitting(changed, columns[at], design.values[at]), now));
  return (
    <div className="nothing-passes" role="alert">
      <p>
        <b>No design passes.</b>{' '}
        {several
          ? 'No one limit is to blame. The nearest to letting one in are'
          : 'The limit nearest to letting one in is'}{' '}
        <b>{listOf(texts, 'and')}</b>: {design.name} has {listOf(failed.map(valueText), 'and')}.
      </p>
      <Button onClick={relax}>Let {design.name} in</Button>
    </div>
  );
}
