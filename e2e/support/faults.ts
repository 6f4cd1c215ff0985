import type { BrowserContext } from '@playwright/test';

/** A list that grows by each uncaught error in any tab, and by each request for what lies outside `home`. */
export function collectFaults(context: BrowserContext, home: () => string) {
  const faults: string[] = [];
  context.on('weberror', (fault) => faults.push(`uncaught: ${fault.error().message}`));
  context.on('request', (request) => {
    const url = request.url();
    if (!/^(data|blob):/.test(url) && !url.startsWith(home())) faults.push(`request: ${url}`);
  });
  return faults;
}
