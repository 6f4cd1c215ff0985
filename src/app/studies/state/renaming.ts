import { messageOf } from '../../../engine/messages/errors.ts';
import { complain } from '../../ui/notices.ts';
import { news } from '../tabs/news.ts';
import { renameRecord } from './records.ts';
import { findOpen, inTurn, listStudies } from './shelf.ts';

/** A name is no part of a study's id, so its results stay, and a study that is running goes on. */
export const renameStudy = (id: string, name: string): Promise<void> =>
  inTurn(async () => {
    findOpen(id)?.retitle(name);
    try {
      await renameRecord(id, name);
    } catch (error) {
      complain(`The name “${name}” will be gone after a reload, because ${messageOf(error)}.`);
    }
    news.announce({ kind: 'kept', id });
    await listStudies();
  });
