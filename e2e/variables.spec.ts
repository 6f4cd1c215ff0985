import { cli, expect, test, withoutTiming } from './support/lab.ts';

test('typed variables go from the form through tables, a link and the command to Explore', async ({ lab, page }) => {
  await lab.setUp({ problem: { id: 'formula' }, algorithm: { id: 'nsga2', populationSize: 10 }, generations: 3 });
  await lab.button('Edit formulas').click();
  const type = (number: number) => page.getByRole('combobox', { name: `Variable ${number} type` });
  await lab.field('Variable 1 name').fill('wood');
  await type(1).selectOption('Choice');
  await lab.field('Variable 1 choices').pressSequentially('<b>oak</b>, "=a, b"');
  await type(2).selectOption('Binary');
  await type(2).selectOption('Integer');
  await expect(lab.field('Variable 2 upper bound')).toHaveValue('20');
  await lab.field('Variable 2 upper bound').fill('seven');
  await lab.field('Objective 1 formula').fill('wood * height');
  await expect(page.getByRole('dialog')).toContainText('wood is a choice, and has no number');
  await expect(page.getByRole('dialog')).toContainText('The upper bound must be a whole number');
  await lab.field('Variable 2 upper bound').fill('7');
  await lab.field('Objective 1 formula').fill('choose(wood, 1, 10) * height');
  await lab.field('Objective 2 formula').fill('choose(wood, 1, 2) * height');
  await lab.expectAccessible();
  await lab.button('Done').click();
  await expect(page.getByRole('region', { name: 'Problem' })).toContainText('8 possible designs');

  await lab.run();
  await expect(page.getByRole('region', { name: 'Findings' })).toContainText('All 8 possible designs were evaluated');
  await lab.tab('Solutions');
  await expect(page.getByRole('cell', { name: '<b>oak</b>' })).toHaveCount(4);
  expect(await lab.download(() => lab.button('Export CSV').click())).toContain(`,70,14,"'=a, b",7,0`);
  const exported = await lab.exportJson();
  expect(withoutTiming(cli(['run', '-'], exported))).toEqual(withoutTiming(exported));

  await lab.button('Share').click();
  await expect(lab.field('Link')).toHaveValue(/run=/);
  const address = await lab.field('Link').inputValue();
  await page.keyboard.press('Escape');
  await lab.button('Open in Explore').click();
  await expect(page.getByRole('checkbox', { name: /^=a, b/ })).toBeChecked();
  await page.reload();
  await expect(page.getByRole('checkbox', { name: /^=a, b/ })).toBeChecked();

  await lab.goTo('Lab');
  await lab.setUp({ problem: { id: 'lotz', variables: 5 }, generations: 2 });
  await lab.run();
  await lab.tab('Compare');
  await expect(page.getByRole('row', { name: /^Unbounded/ })).toContainText('6 of 6');

  await page.goto(address);
  await lab.button('Edit formulas').click();
  await expect(lab.field('Variable 1 choices')).toHaveValue('<b>oak</b>, "=a, b"');
});
