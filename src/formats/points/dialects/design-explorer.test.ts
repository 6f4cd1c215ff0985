import { expect, it } from 'vitest';
import { read } from '../../testing/files.ts';

it.each([
  ['in:Depth,out:Cooling,out:Heating,out:Image,img\n4,900,30,a.png,b.png\n', ['Cooling', 'Heating'], ['Depth']],
  ['IN: Depth [m];Out: Cost;Out: Glare;out:valid\n4,5;9;3;True\n1;1;1;False\n', ['Cost', 'Glare'], ['Depth [m]']],
  ['in:w\tcost\tout:mass\n1\t2\t3\n', ['cost', 'mass'], ['w']],
])('tells inputs from outputs: %j', async (text, objectives, variables) => {
  expect(await read(text)).toMatchObject({ objectives, variables, usable: [0] });
});
