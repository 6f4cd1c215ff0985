import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { createServer, type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, expect, it } from 'vitest';
import { serveFolder } from './serve.ts';
import { sandbox } from './testing/command.ts';

const { cwd } = sandbox({ 'beside.txt': 'not part of the app' });
const app = `${cwd}/app`;
mkdirSync(app);
writeFileSync(`${app}/index.html`, '<p>lab');
writeFileSync(`${app}/worker.js`, 'export {};');
writeFileSync(`${app}/.hidden`, 'not part of the app');

const server = await serveFolder(app, 0);
const { address, port } = server.address() as AddressInfo;
afterAll(() => void server.close());

/** Unlike `fetch`, this sends the path as it is written. */
async function request(path: string, headers = {}) {
  const [response] = (await once(get({ host: address, port, path, headers, agent: false }), 'response')) as [
    IncomingMessage,
  ];
  return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
}

it('serves the app on loopback, with the types that a browser needs', async () => {
  expect(address).toBe('127.0.0.1');
  expect(await request('/')).toMatchObject({ status: 200, body: '<p>lab' });
  expect((await request('/worker.js')).type).toContain('javascript');
});

it.each([
  '/beside.txt',
  '/../beside.txt',
  '/%2e%2e/beside.txt',
  '/..%5cbeside.txt',
  '/%',
  '/.hidden',
  '/%2ehidden',
  '/%00',
])('has nothing at %s', async (path) => {
  expect((await request(path)).status).toBe(404);
});

it('follows a rebuild: old files are gone, and new and changed ones are whole', async () => {
  rmSync(app, { recursive: true });
  expect((await request('/worker.js')).status).toBe(404);
  mkdirSync(app);
  writeFileSync(`${app}/index.html`, '<p>a longer lab');
  writeFileSync(`${app}/worker-2.js`, 'export {};');
  expect((await request('/')).body).toBe('<p>a longer lab');
  expect((await request('/worker-2.js')).body).toBe('export {};');
});

it.skipIf(process.platform === 'win32')(
  'outlives a file that it cannot open, and a range that runs backwards',
  async () => {
    // A socket is there to be seen, and even root cannot open it.
    const unreadable = createServer().listen(`${app}/unreadable.js`);
    await once(unreadable, 'listening');
    await expect(request('/unreadable.js')).rejects.toThrow();
    unreadable.close();
    expect((await request('/', { range: 'bytes=5-2' })).status).toBe(200);
  },
);

it('explains a port that is taken, and an app that is not built', async () => {
  await expect(serveFolder(app, port)).rejects.toThrow(`Cannot serve on port ${port}: address already in use`);
  await expect(serveFolder(cwd, 0)).rejects.toThrow('not built');
});
