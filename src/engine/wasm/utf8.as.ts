// AssemblyScript: the check of formats/points/bytes/utf8.ts.

/**
 * Of the bytes up to `end`: 0 if they are ASCII, 1 if they are other UTF-8, and else 2. The last character may be cut.
 * There is room for 16 more.
 */
export function classify(end: usize): i32 {
  v128.store(end, i8x16.splat(0));
  let kind = 0;
  for (let at: usize = 0; at < end;) {
    const high = i8x16.bitmask(v128.load(at));
    if (high === 0) {
      at += 16;
      continue;
    }
    kind = 1;
    at += ctz(high);
    const lead = u32(load<u8>(at++));
    if (lead < 0xc2 || lead > 0xf4) return 2;
    // The second byte rules out a longer form than is needed, a surrogate, and what lies past U+10FFFF.
    let least: u32 = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let most: u32 = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (const after = min(end, at + 1 + usize(lead >= 0xe0) + usize(lead >= 0xf0)); at < after; at++) {
      if (u32(load<u8>(at)) < least || u32(load<u8>(at)) > most) return 2;
      least = 0x80;
      most = 0xbf;
    }
  }
  return kind;
}
