import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];

const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');
const linksOf = (page: string) => [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');
const anchorsOf = (page: string) =>
  proseOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map(anchorOf);

it('has no link to a file or a heading that is not there', () => {
  const dead = PAGES.flatMap((page) =>
    linksOf(page).flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(dead).toEqual([]);
});

it('lists every page in the README', () => {
  expect(linksOf('README.md').map(([, file]) => file)).toEqual(expect.arrayContaining(PAGES.slice(1)));
});
