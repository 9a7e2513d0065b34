/** Past this many states, sharing out the time exactly would hold up an edit. */
const MOST_STATES = 30_000;

/**
 * Every set of radios that may send at once, as the paths through a decision diagram. Layer `i` decides on the
 * radio `i`; its states are `starts[i]` to `starts[i + 1] - 1`, and the last layer has the one final state.
 */
export interface Diagram {
  starts: Int32Array;
  /** By state: the next one if the radio is silent, and if it sends; -1 where a rival sends already. */
  ifSilent: Int32Array;
  ifSending: Int32Array;
}

/** Undefined where it would be too large. */
export function diagramOf(radios: number[], rivals: number[][]): Diagram | undefined {
  const layerOf = new Map(radios.map((radio, layer) => [radio, layer]));
  const [starts, ifSilent, ifSending]: number[][] = [[0, 1], [], []];
  // A state is the set of the radios to come that must wait, with the next one in its lowest bit.
  let states = [0n];
  for (const [layer, radio] of radios.entries()) {
    let silenced = 0n;
    for (const rival of rivals[radio]) {
      const ahead = (layerOf.get(rival) as number) - layer - 1;
      if (ahead >= 0) silenced |= 1n << BigInt(ahead);
    }
    const first = starts[layer + 1];
    const next = new Map<bigint, number>();
    const numberOf = (state: bigint): number =>
      next.get(state) ?? next.set(state, first + next.size).size + first - 1;
    for (const state of states) {
      ifSilent.push(numberOf(state >> 1n));
      ifSending.push(state & 1n ? -1 : numberOf((state >> 1n) | silenced));
    }
    if (first + next.size > MOST_STATES) return undefined;
    starts.push(first + next.size);
    states = [...next.keys()];
  }
  return {
    starts: Int32Array.from(starts),
    ifSilent: Int32Array.from(ifSilent),
    ifSending: Int32Array.from(ifSending),
  };
}
