export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Does `action` if a signal comes, and then lets that end the process. Gives the function that calls this off. */
export function beforeSignal(action: () => void): () => void {
  const unwatch = (): void => SIGNALS.forEach((signal) => process.off(signal, end));
  const end = (signal: NodeJS.Signals): void => {
    action();
    unwatch();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, end);
  return unwatch;
}
