import { cached } from '../../base';
import type { BandModel, Transmitter } from '../../evaluation/band-model';

/** One sender's signal in the cells of one server, relative to the server's own. */
export interface Link {
  server: number;
  sender: number;
  /** Indices into the server's cells, strongest first. */
  cells: Int32Array;
  gains: Float32Array;
}

/**
 * The cells of one server that interference could cost something. A cell's load is (noise + interference) /
 * signal. It stands on the first rung of the ladder whose limit its load does not exceed.
 */
export interface ServedCells {
  share: Float64Array;
  noiseLoad: Float64Array;
  /** The rung without interference, where nothing is lost. */
  firstRung: Int32Array;
  incoming: Link[];
}

export interface CellTable {
  /** By radio. */
  served: ServedCells[];
  outgoing: Link[][];
  /** By rung; the ladders of all kinds of cell lie end to end, each after a limit of -Infinity. */
  limits: Float64Array;
  losses: Float64Array;
}

class Ladders {
  readonly limits: number[] = [];
  readonly losses: number[] = [];
  private readonly firstRungs = new Map<string, number[]>();

  /** By top step. Under `qos` the first step down loses everything. */
  of({ radio, stepLimits, stepMbps }: Transmitter, allOrNothing: boolean): number[] {
    return cached(this.firstRungs, `${radio.standard} ${radio.widthMhz} ${allOrNothing}`, () =>
      Array.from(stepLimits, (_, top) => {
        this.add(-Infinity, 0);
        const first = this.limits.length;
        for (let step = top; step >= (allOrNothing ? top : 1); step--) {
          this.add(stepLimits[step], 1 - stepMbps[step] / stepMbps[top]);
        }
        this.add(Infinity, 1);
        return first;
      }),
    );
  }

  private add(limit: number, loss: number): void {
    this.limits.push(limit);
    this.losses.push(loss);
  }
}

/**
 * Leaves out a sender where it could add less than `cutoff` of the load that costs the cell its first step.
 * That can only lower the cost; with a cutoff of 0 the table is exact. Each server keeps only its `mostSenders`
 * strongest.
 */
export function cellTable(bands: BandModel[], cutoff: number, mostSenders = Infinity): CellTable {
  const ladders = new Ladders();
  const served: ServedCells[] = [];
  for (const band of bands) {
    const firstRadio = served.length;
    cellsAtRisk(band).forEach((cells, server) => {
      const senders = strongestSenders(band, server, cells, mostSenders);
      served.push(servedCells(band, server, cells, senders, { firstRadio, ladders, cutoff }));
    });
  }
  const outgoing = served.map((): Link[] => []);
  for (const { incoming } of served) for (const link of incoming) outgoing[link.sender].push(link);
  return {
    served,
    outgoing,
    limits: new Float64Array(ladders.limits),
    losses: new Float64Array(ladders.losses),
  };
}

/** By server: the cells that would lose a step if every radio were on one channel. */
function cellsAtRisk(band: BandModel): number[][] {
  const { transmitters, server, signalMw, topStep } = band;
  const counting = countingCells(band);
  const totalMw = new Float64Array(counting.length);
  for (const { reach, powerMw } of transmitters) {
    const gains = reach.toCells;
    for (let at = 0; at < counting.length; at++) totalMw[at] += gains[counting[at]] * powerMw;
  }
  const cells = transmitters.map((): number[] => []);
  counting.forEach((cell, at) => {
    const { noiseMw, stepLimits } = transmitters[server[cell]];
    const worstLoad = (noiseMw + totalMw[at] - signalMw[cell]) / signalMw[cell];
    if (worstLoad > stepLimits[topStep[cell]]) cells[server[cell]].push(cell);
  });
  return cells;
}

/** The cells that are served and not excluded. */
export function countingCells({ server, share, topStep }: BandModel): Int32Array {
  return Int32Array.from(server.keys()).filter((cell) => topStep[cell] > 0 && share[cell] > 0);
}

/** In the order of the plan. */
function strongestSenders(
  { transmitters, signalMw }: BandModel,
  server: number,
  cells: number[],
  most: number,
): number[] {
  const others = [...transmitters.keys()].filter((sender) => sender !== server);
  if (others.length <= most) return others;
  const loads = Float64Array.from(transmitters, ({ reach: { toCells }, powerMw }) => {
    let load = 0;
    for (const cell of cells) load += toCells[cell] / signalMw[cell];
    return load * powerMw;
  });
  loads[server] = 0;
  const least = loads.toSorted()[loads.length - most];
  return others.filter((sender) => loads[sender] >= least);
}

function servedCells(
  { transmitters, criterion, share, signalMw, topStep }: BandModel,
  server: number,
  cells: number[],
  senders: number[],
  { firstRadio, ladders, cutoff }: { firstRadio: number; ladders: Ladders; cutoff: number },
): ServedCells {
  const { noiseMw, stepLimits } = transmitters[server];
  const leastMw = Float64Array.from(cells, (cell) => cutoff * stepLimits[topStep[cell]] * signalMw[cell]);
  const [heardCells, heardGains] = [new Int32Array(cells.length), new Float32Array(cells.length)];
  const keys = new Float64Array(cells.length);
  const incoming: Link[] = [];
  for (const sender of senders) {
    const { reach, powerMw } = transmitters[sender];
    const gains = reach.toCells;
    let count = 0;
    for (let index = 0; index < cells.length; index++) {
      const receivedMw = gains[cells[index]] * powerMw;
      if (receivedMw <= leastMw[index]) continue;
      heardCells[count] = index;
      heardGains[count++] = receivedMw / signalMw[cells[index]];
    }
    if (count === 0) continue;
    incoming.push({
      server: firstRadio + server,
      sender: firstRadio + sender,
      ...strongestFirst(heardCells, heardGains.subarray(0, count), keys.subarray(0, count)),
    });
  }
  const firstRungs = ladders.of(transmitters[server], criterion !== 'throughput');
  return {
    share: Float64Array.from(cells, (cell) => share[cell]),
    noiseLoad: Float64Array.from(cells, (cell) => noiseMw / signalMw[cell]),
    firstRung: Int32Array.from(cells, (cell) => firstRungs[topStep[cell]]),
    incoming,
  };
}

/** Positive floats order as their bits do, so gain and index sort as one whole number, without a callback. */
function strongestFirst(
  cells: Int32Array,
  gains: Float32Array,
  keys: Float64Array,
): Pick<Link, 'cells' | 'gains'> {
  const { length } = gains;
  const bits = new Int32Array(gains.buffer, gains.byteOffset, length);
  for (let at = 0; at < length; at++) keys[at] = (2 ** 31 - bits[at]) * length + at;
  keys.sort();
  const sorted = { cells: new Int32Array(length), gains: new Float32Array(length) };
  for (let at = 0; at < length; at++) {
    const from = keys[at] - Math.floor(keys[at] / length) * length;
    sorted.cells[at] = cells[from];
    sorted.gains[at] = gains[from];
  }
  return sorted;
}
