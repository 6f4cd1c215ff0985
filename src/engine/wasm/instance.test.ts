import { expect, it } from 'vitest';
import { PlatformError } from '../messages/platform-error.ts';
import { BOX_UNION_MODULE } from './box-union.generated.ts';
import { instantiate } from './instance.ts';

it.each([
  ['a module that does not compile', () => instantiate('AAAA', 1), 'was refused. Use Node'],
  ['memory that cannot be had', () => instantiate(BOX_UNION_MODULE, 1e9), '--disable-wasm-trap-handler'],
])('says what to do about %s', (_, action, advice) => {
  expect(action).toThrow(PlatformError);
  expect(action).toThrow(advice);
});
