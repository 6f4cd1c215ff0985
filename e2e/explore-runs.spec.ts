import { readFileSync } from 'node:fs';
import { exported, firstCells } from './support/explore.ts';
import { expect, test } from './support/lab.ts';

test('"Choose ten designs" ends in Explore, which opens any generation, and its stars travel with the run', async ({
  lab,
  page,
}) => {
  await lab.menu('Examples', 'Choose ten designs');
  await lab.speed('max');
  await lab.button('Run').click();
  await expect(page.getByRole('heading', { name: /generation 100$/ })).toBeVisible();
  await lab.button('Star the suggested designs').click();
  const ten = await exported(lab, 'Shortlist as CSV');
  expect(ten).toContain('Weight (kg)');

  await lab.goTo('Lab');
  await lab.finished();
  const { archives, explore } = JSON.parse(await lab.exportJson());
  expect(explore).toEqual({ generation: 100, limits: [], shortlist: archives[0].selections[0].rows });
  expect(firstCells(ten)?.map(Number)).toEqual(explore.shortlist);
  expect(explore.shortlist).toHaveLength(10);
  await lab.slider.fill('3');
  await lab.button('Open in Explore').click();
  await expect(page.getByRole('heading', { name: /generation 3$/ })).toBeVisible();
  expect(new Set((await exported(lab, 'All designs that pass')).match(/(?<=\n\d+,)\d+/g))).toEqual(new Set('123'));
});

test("a run's timeline is saved as a GIF with a picture for each generation", async ({ lab, page }) => {
  await lab.setUp({ problem: { id: 'zdt1' }, generations: 4 });
  await lab.run();
  const [file] = await Promise.all([page.waitForEvent('download'), lab.menu('More exports', 'animated GIF')]);
  const pictures = await page.evaluate(
    async (base64) => {
      const decoder = new ImageDecoder({
        type: 'image/gif',
        data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)),
      });
      await decoder.tracks.ready;
      const drawn = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const canvas = Object.assign(document.createElement('canvas'), { width: image.displayWidth, height: 400 });
        // Below the title, which differs anyway.
        canvas.getContext('2d').drawImage(image, 0, -120);
        drawn.push(canvas.toDataURL());
      }
      return drawn;
    },
    readFileSync(await file.path()).toString('base64'),
  );
  expect([pictures.length, new Set(pictures).size]).toEqual([4, 4]);
});
