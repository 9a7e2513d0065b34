import { CellLoads } from './cell-loads';
import type { CellTable } from './cell-table';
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
