import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { rollCallRegister, type Call } from './registers.ts';

/** Tabs whose messages take a moment. One that is `frozen` hears nothing. */
function openTabs(count: number) {
  const listeners: ((call: Call) => void)[] = [];
  const frozen = new Set<number>();
  const tabs = Array.from({ length: count }, (_, tab) =>
    rollCallRegister({
      announce: (call) =>
        void setTimeout(() => listeners.forEach((hear, other) => other === tab || frozen.has(other) || hear(call)), 5),
      follow: (listener) => (listeners.push(listener), () => {}),
    }),
  );
  return { tabs, frozen };
}

const settled = async <T>(promise: Promise<T>) => (await Promise.all([promise, vi.runAllTimersAsync()]))[0];

describe('tabs without locks', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it('leave a study to the tab that has it, until that lets go or leaves', async () => {
    const [one, two] = openTabs(2).tabs;
    const release = await settled(one.take('a', () => {}));
    expect(await settled(two.take('a', () => {}))).toBeUndefined();
    expect(await settled(two.take('b', () => {}))).toBeDefined();
    expect(await settled(Promise.all([one.others(), two.others()]))).toEqual([['b'], ['a']]);
    await release?.();
    two.leave();
    expect(await settled(Promise.all([one.others(), two.others()]))).toEqual([[], []]);
  });

  it('end with one owner when all take it at once', async () => {
    const { tabs } = openTabs(4);
    const lost = vi.fn();
    await settled(Promise.all(tabs.map((tab) => tab.take('a', lost))));
    expect(lost).toHaveBeenCalledTimes(3);
    expect((await settled(Promise.all(tabs.map((tab) => tab.others())))).flat()).toEqual(['a', 'a', 'a']);
  });

  it('take over from a tab that has fallen silent, and give way if it wakes', async () => {
    const { tabs, frozen } = openTabs(2);
    const lost = [vi.fn(), vi.fn()];
    await settled(tabs[0].take('a', lost[0]));
    frozen.add(0);
    expect(await settled(tabs[1].take('a', lost[1]))).toBeUndefined();
    await vi.advanceTimersByTimeAsync(5000);
    expect(await settled(tabs[1].take('a', lost[1]))).toBeDefined();
    frozen.clear();
    await settled(tabs[0].others());
    expect(lost.map(({ mock }) => mock.calls.length)).toEqual([0, 1]);
  });
});
