/** A step of the build. It takes `create` out of the desk's descriptors, and the bundler then drops the code behind it. */
import type { Plugin } from 'vite';

const DEFINERS = /\bdefine(Algorithm|Archiver|Selection|Indicator)\b/;

interface Node {
  start: number;
  end: number;
  callee?: { name?: string };
  arguments?: { properties?: (Node & { key?: { name?: string } })[] }[];
}

function* creatorsIn(node: Node): Generator<Node> {
  if (DEFINERS.test(node.callee?.name ?? '')) {
    yield* node.arguments?.at(0)?.properties?.filter(({ key }) => key?.name === 'create') ?? [];
  } else {
    for (const child of Object.values(node)) if (child instanceof Object) yield* creatorsIn(child as Node);
  }
}

export function descriptionsOnly(): Plugin {
  let isDesk = false;
  return {
    name: 'descriptions-only',
    buildStart({ input }) {
      isDesk = Object.values(input).some((path) => /desk[\\/]worker\.ts$/.test(path));
    },
    transform(code) {
      if (!isDesk || !DEFINERS.test(code)) return undefined;
      return [...creatorsIn(this.parse(code, { lang: 'ts' }))].reduceRight(
        (text, { start, end }) => `${text.slice(0, start)}create: undefined${text.slice(end)}`,
        code,
      );
    },
  };
}
