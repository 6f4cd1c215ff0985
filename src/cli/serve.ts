import { Command, InvalidArgumentError, Option } from 'commander';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../engine/messages/errors.ts';
import { explainSystemError } from './system-errors.ts';

const HOST = '127.0.0.1';
/** Saved runs belong to the address, port included, so the default stays the same from one start to the next. */
const DEFAULT_PORT = 4173;
/** From dist/lib/cli, where the command is built. */
export const APP_FOLDER = fileURLToPath(new URL('../../app/', import.meta.url));

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 (any free port) to 65535.');
}

export const portOption = (): Option =>
  new Option('--port <number>', `the port (default: ${DEFAULT_PORT}, or any free one)`).argParser(parsePort);

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), 'listening');
  } catch (error) {
    if (port !== undefined) throw explainSystemError(error, `Cannot serve on port ${port}`);
    console.error(`Port ${DEFAULT_PORT} is taken. Runs saved under it will not show under another port.`);
    await listen(server, 0);
  }
}

/** A rebuild can replace the files at any moment, so they are looked up for each request, and may vanish during one. */
function filesOf(folder: string): RequestListener {
  const send = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    // The page asks for no parts of files, and sirv throws on a range that runs backwards.
    delete request.headers.range;
    response.on('pipe', (file: Readable) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    try {
      // In this mode sirv would serve hidden files too.
      if (/(\/|\\|%2f|%5c)(\.|%2e)/i.test(request.url ?? '')) response.writeHead(404).end();
      else send(request, response);
    } catch {
      response.destroy();
    }
  };
}

/**
 * Hands out the files of `folder` on loopback. Without a `port`, takes the default one or else any that is free.
 * `front` sees each request first.
 */
export async function serveFolder(
  folder: string,
  port?: number,
  front = (files: RequestListener): RequestListener => files,
): Promise<Server> {
  if (!existsSync(join(folder, 'index.html'))) throw new InputError('The app is not built; run "npm run build".');
  const server = createServer(front(filesOf(folder)));
  await listen(server, port);
  return server;
}

export const addressOf = (server: Server): string => `http://${HOST}:${(server.address() as AddressInfo).port}/`;

/** With no browser to open, the printed address is enough. */
export async function openBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  await open(address).then(
    (child) => child.on('error', () => {}),
    () => {},
  );
}

export const serveCommand = new Command('serve')
  .description('serve the lab, to this machine only; drop tables and results on its page')
  .addOption(portOption())
  .option('--open', 'open the lab in the browser')
  .action(async ({ port, open }: { port?: number; open?: boolean }) => {
    const address = addressOf(await serveFolder(APP_FOLDER, port));
    console.log(`Pareto Archive Lab is at ${address} (Ctrl+C stops it)`);
    if (open) await openBrowser(address);
  });
