import type { CellTable, Link, ServedCells } from './cell-table';
import type { Cost } from './cost';
import type { ChannelProblem } from './problem';

/** The jammed share or the throughput loss. A move touches only the cells that hear the radio. */
export class CellCost implements Cost {
  readonly tuning: Int32Array;
  work = 0;
  /** By server, then by tuning; made when first needed, and brought up to date when asked. */
  private readonly loads: (CellLoads | undefined)[][];
  /** By server: its loads on its present tuning, unless a move has touched them since. */
  private readonly present: (CellLoads | undefined)[];
  /** By the receiver's tuning, then by the sender's. */
  private readonly factors: Float64Array[];
  private readonly shifts: Float64Array;
  private readonly shiftChanges: Float64Array;

  constructor(
    problem: ChannelProblem,
    private readonly table: CellTable,
  ) {
    const { count, values } = problem.factors;
    this.tuning = new Int32Array(problem.radios.length);
    this.loads = problem.radios.map(() => Array.from({ length: count }, () => undefined));
    this.present = problem.radios.map(() => undefined);
    this.factors = Array.from({ length: count }, (_, row) => values.subarray(row * count, (row + 1) * count));
    this.shifts = new Float64Array(count);
    this.shiftChanges = new Float64Array(count);
  }

  get value(): number {
    let value = 0;
    for (let server = 0; server < this.tuning.length; server++) value += this.presentLoads(server).loss;
    this.work += 3 * this.tuning.length;
    return value;
  }

  ownChange(radio: number, tuning: number): number {
    return this.loadsOn(radio, tuning).loss - this.presentLoads(radio).loss;
  }

  addChangesToOthers(radio: number, tunings: ArrayLike<number>, changes: Float64Array): void {
    const { shifts, shiftChanges } = this;
    for (const link of this.table.outgoing[radio]) {
      const factors = this.factors[this.tuning[link.server]];
      const presentFactor = factors[this.tuning[radio]];
      // Many tunings leak equally into a server's channel, so each distinct shift is tried once.
      let known = 0;
      for (let option = 0; option < tunings.length; option++) {
        const shift = factors[tunings[option]] - presentFactor;
        if (shift === 0) continue;
        let at = 0;
        while (at < known && shifts[at] !== shift) at++;
        if (at === known) {
          shifts[known] = shift;
          shiftChanges[known++] = this.presentLoads(link.server).lossChange(link, shift);
        }
        changes[option] += shiftChanges[at];
      }
      this.work += 8 + 6 * tunings.length;
    }
  }

  move(radio: number, tuning: number): void {
    const outgoing = this.table.outgoing[radio];
    this.tuning[radio] = tuning;
    this.present[radio] = undefined;
    for (const { server } of outgoing) this.present[server] = undefined;
    this.work += 10 + 3 * outgoing.length;
  }

  private presentLoads(server: number): CellLoads {
    return (this.present[server] ??= this.loadsOn(server, this.tuning[server]));
  }

  private loadsOn(server: number, tuning: number): CellLoads {
    const loads = (this.loads[server][tuning] ??= new CellLoads(this.table, this.table.served[server], this));
    loads.update(this.factors[tuning], this.tuning);
    return loads;
  }
}

/** One server's cells as they would be on one of its tunings. */
export class CellLoads {
  /** The weighted area that they lose. */
  loss = 0;
  /** By incoming link: the ν that `loads` includes. */
  private readonly factors: Float64Array;
  private readonly loads: Float64Array;
  private readonly rungs: Int32Array;
  /** No cell changes its rung while its load changes by less than this. */
  private leeway = 0;

  constructor(
    private readonly table: CellTable,
    private readonly served: ServedCells,
    private readonly meter: { work: number },
  ) {
    this.factors = new Float64Array(served.incoming.length);
    this.loads = served.noiseLoad.slice();
    this.rungs = served.firstRung.slice();
  }

  /** Applies the changes of the senders that were retuned since the last call. `factorOf` holds ν by the sender's tuning. */
  update(factorOf: Float64Array, tuning: Int32Array): void {
    const { loads, factors } = this;
    const { incoming } = this.served;
    let entries = 0;
    for (let at = 0; at < incoming.length; at++) {
      const { sender, cells, gains } = incoming[at];
      const shift = factorOf[tuning[sender]] - factors[at];
      if (shift === 0) continue;
      factors[at] = factorOf[tuning[sender]];
      for (let entry = 0; entry < cells.length; entry++) loads[cells[entry]] += shift * gains[entry];
      entries += cells.length;
    }
    this.meter.work += 10 + 5 * incoming.length + 2 * entries;
    if (entries > 0) this.climb();
  }

  /** By how much `loss` would change if ν on a link changed by `shift`. */
  lossChange({ cells, gains }: Link, shift: number): number {
    const { loads, rungs } = this;
    const { limits, losses } = this.table;
    const { share } = this.served;
    const leastGain = this.leeway / Math.abs(shift);
    let change = 0;
    let entry = 0;
    for (; entry < cells.length && gains[entry] >= leastGain; entry++) {
      const cell = cells[entry];
      const load = loads[cell] + shift * gains[entry];
      const before = rungs[cell];
      let rung = before;
      if (shift > 0) while (load > limits[rung]) rung++;
      else while (load <= limits[rung - 1]) rung--;
      if (rung !== before) change += share[cell] * (losses[rung] - losses[before]);
    }
    this.meter.work += 15 + 4 * entry;
    return change;
  }

  private climb(): void {
    const { loads, rungs } = this;
    const { limits, losses } = this.table;
    const { share } = this.served;
    let loss = 0;
    let leeway = Infinity;
    for (let cell = 0; cell < loads.length; cell++) {
      const load = loads[cell];
      let rung = rungs[cell];
      while (load > limits[rung]) rung++;
      while (load <= limits[rung - 1]) rung--;
      rungs[cell] = rung;
      loss += share[cell] * losses[rung];
      if (limits[rung] - load < leeway) leeway = limits[rung] - load;
      if (load - limits[rung - 1] < leeway) leeway = load - limits[rung - 1];
    }
    this.loss = loss;
    this.leeway = leeway;
    this.meter.work += 5 * loads.length;
  }
}
