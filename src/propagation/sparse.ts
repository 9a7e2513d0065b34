// On a large floor most of a field is too faint to follow. It is then kept with each run of zeros as its negative length.

/** A copy, which is as long as `values` only if it equals them. */
export function withoutZeros(values: Float32Array): Float32Array {
  const packed = new Float32Array(values.length >> 1);
  let end = 0;
  for (let at = 0; at < values.length; end++) {
    if (end === packed.length) return values.slice();
    const first = at;
    while (at < values.length && values[at] === 0) at++;
    packed[end] = at > first ? first - at : values[at++];
  }
  return packed.slice(0, end);
}

/** The values again: `packed` itself, or `scratch`, which is as long as they are. */
export function withZeros(packed: Float32Array, scratch: Float32Array): Float32Array {
  if (packed.length === scratch.length) return packed;
  scratch.fill(0);
  for (let at = 0, to = 0; at < packed.length; at++) {
    if (packed[at] < 0) to -= packed[at] | 0;
    else scratch[to++] = packed[at];
  }
  return scratch;
}
