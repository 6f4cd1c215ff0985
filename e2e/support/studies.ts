/** The steps that the tests of the Studies screen share. */
import type { Page } from '@playwright/test';
import { expect, type Lab } from './lab.ts';

export const SMALL = {
  name: 'Small',
  problems: [{ id: 'zdt1' }, { id: 'dtlz2' }],
  algorithms: [{ id: 'nsga2', populationSize: 20 }],
  archivers: [
    { id: 'crowding', size: 20 },
    { id: 'hausdorff', size: 20 },
  ],
  seeds: 4,
  generations: 30,
  frontSize: 300,
  checkpoints: 3,
};

export const exported = (lab: Lab, item = /^JSON/) => lab.download(() => lab.menu('Export', item));
export const progress = (page: Page) => page.locator('.study-progress');

export async function fillIn(lab: Lab, spec: object) {
  await lab.drop('spec.json', JSON.stringify(spec));
  await expect(lab.page.getByText('The form is filled in')).toBeVisible();
  await lab.button('Dismiss').click();
}

export async function start(lab: Lab, spec: object) {
  await fillIn(lab, spec);
  await lab.button('Run study').click();
  await expect(progress(lab.page)).toBeVisible();
}

/** Until the next reload or call, the runs in `unanswered` never answer, and those in `fatal` end their worker. Nor does the method `stuck` answer. */
export function sabotage(page: Page, faults: { unanswered?: number[]; fatal?: number[]; stuck?: string }) {
  return page.evaluate(({ unanswered = [], fatal = [], stuck = '' }) => {
    const scope = window as unknown as { send?: Worker['postMessage'] };
    const send = (scope.send ??= Worker.prototype.postMessage);
    Worker.prototype.postMessage = function (message, transfer) {
      const task = message.path?.[0] === 'runTask' ? message.argumentList[0].value.index : -1;
      if (fatal.includes(task)) this.terminate();
      else if (!unanswered.includes(task) && message.path?.[0] !== stuck)
        send.call(this, message, transfer as StructuredSerializeOptions);
    };
  }, faults);
}
