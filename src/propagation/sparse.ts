// On a large floor most of a field is too faint to follow. It is kept with each run of zeros as its negative length.

/** `values` is used up. */
export function withoutZeros(values: Float32Array): Float32Array {
  let end = 0;
  for (let at = 0; at < values.length; ) {
    const first = at;
    while (at < values.length && values[at] === 0) at++;
    values[end++] = at > first ? first - at : values[at++];
  }
  return values.slice(0, end);
}

export function withZeros(packed: Float32Array, values: Float32Array): Float32Array {
  values.fill(0);
  for (let at = 0, to = 0; at < packed.length; at++) {
    if (packed[at] < 0) to -= packed[at] | 0;
    else values[to++] = packed[at];
  }
  return values;
}
