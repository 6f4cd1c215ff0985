import { expect, it } from 'vitest';
import { load } from '../../testing/files.ts';
import { nameOf } from '../dataset/write.ts';

it.each([
  ['Material,Design,a,b\nsteel,P-1,1,2\nsteel,P-2,2,1\n', 1],
  ['day,remark,Model name,a,b\n2025-03-01,good,x,1,2\n2025-03-02,bad,y,2,1\n', 2],
  ['x 1 2\ny 2 1\n', 0],
  ['kind,a,b\nx,1,2\nx,2,1\n', undefined],
  ['img,day,a,b\nx.png,1.3.2025,1,2\ny.png,2.3.2025,2,1\n', undefined],
  ['id,a,b\n7,1,2\n8,2,1\n', undefined],
])('finds the name column of %j', async (text, name) => expect((await load(text)).layout.name).toBe(name));

it('takes any column when asked, and none when it is carried', async () => {
  const text = 'id,label,a,b\n007,x,1,2\n008,y,2,1\n';
  const { table, layout } = await load(text, { name: 'id' });
  expect(nameOf(table, layout, 1)).toBe('008');
  expect((await load(text, { carry: ['label'] })).layout.name).toBeUndefined();
});
