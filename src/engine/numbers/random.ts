const rotate = (x: number, bits: number): number => (x << bits) | (x >>> (32 - bits));
const scramble = (x: number): number => Math.imul(rotate(Math.imul(x, 5), 7), 9);

/** MurmurHash3's finaliser: every input bit reaches every output bit. */
function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/**
 * xoshiro128** (Blackman and Vigna), kept here because its exact output is part of every stored run.
 * Each `stream` name gives a seed a sequence of its own, so no component disturbs another's draws.
 */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number, stream = '') {
    const key = `${seed}/${stream}`;
    for (let word = 0; word < 4; word++) {
      let hash = Math.imul(word + 1, 0x9e3779b9);
      for (let i = 0; i < key.length; i++) hash = mix(hash + key.charCodeAt(i));
      this.state[word] = hash;
    }
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const s = this.state;
    const result = scramble(s[1]);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotate(s[3], 11);
    return result;
  }

  /** Uniform in [0, 1), with 53 bits. */
  next(): number {
    // Two steps of `bits`, with the state read and written once.
    const s = this.state;
    const b = s[1];
    const c = s[2] ^ s[0];
    const d = s[3] ^ b;
    const nextA = s[0] ^ d;
    const nextB = b ^ c;
    const nextC = c ^ (b << 9) ^ nextA;
    const nextD = rotate(d, 11) ^ nextB;
    s[0] = nextA ^ nextD;
    s[1] = nextB ^ nextC;
    s[2] = nextC ^ (nextB << 9);
    s[3] = rotate(nextD, 11);
    return ((scramble(b) >>> 5) * 0x4000000 + (scramble(nextB) >>> 6)) / 0x20000000000000;
  }

  /** Uniform among 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  coin(): boolean {
    return this.bits() < 0;
  }

  /** Shuffles in place. */
  shuffle<T extends { length: number; [index: number]: unknown }>(items: T): T {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }
}
