/** A run spec as text that fits in an address: its version, a dot, and its deflated JSON in base64url. */
import { fromByteArray, toByteArray } from 'base64-js';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../engine/messages/errors.ts';
import { formatCount } from '../engine/messages/text.ts';
import { migrateSpec } from '../engine/run/migrate.ts';
import { checkDepth } from './json.ts';

const LINK_VERSION = 1;
/** Deflate shrinks by about 1,000 at most, so this also bounds what a link can unpack to. */
const MOST_CHARACTERS = 30_000;

const tooLong = (length: number): InputError =>
  new InputError(
    `The link has ${formatCount(length)} characters; the limit is ${formatCount(MOST_CHARACTERS)}. Share the run as a file.`,
  );

export function encodeLink(spec: object): string {
  const base64 = fromByteArray(deflateSync(strToU8(JSON.stringify(spec)), { level: 9 }));
  const text = `${LINK_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (text.length > MOST_CHARACTERS) throw tooLong(text.length);
  return text;
}

function unpack(body: string): unknown {
  try {
    const bytes = inflateSync(toByteArray(body.padEnd(Math.ceil(body.length / 4) * 4, '=')));
    return JSON.parse(strFromU8(bytes));
  } catch {
    throw new InputError('This link is damaged; it was probably cut off when it was copied. Ask for it again.');
  }
}

/** The spec is not checked here; `planRun` does that. */
export function decodeLink(text: string): unknown {
  if (text.length > MOST_CHARACTERS) throw tooLong(text.length);
  // A link at the end of a sentence often takes the full stop or the bracket along.
  const [, version, body = ''] = /^(\d+)\.([\w-]+)[.,;:!)\]>]*$/.exec(text) ?? [];
  if (Number(version) > LINK_VERSION) {
    throw new InputError(
      `This link has format version ${version}, and this release reads up to version ${LINK_VERSION}. ` +
        'Open it with a newer Pareto Archive Lab.',
    );
  }
  return migrateSpec(checkDepth(unpack(body)));
}
