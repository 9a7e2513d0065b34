import { leaksOf, type Downlink } from './downlink';

/** The jammed cells that count in the figures, side by side for quick passes. */
export class JammedCells {
  private readonly cells: Int32Array;
  /** Where each run of cells with one server ends. Summing a run in locals is several times quicker. */
  private readonly runEnds: number[] = [];
  /** By how much the interference must fall to free the cell. */
  private readonly excessMw: Float64Array;
  private readonly areaPerMw: Float64Array;
  /** By victim, for the sender last blamed: the area that switching the sender off would free. */
  readonly freedM2: Float64Array;
  /** Likewise: the jammed area, each cell counted by the sender's share of its interference. */
  readonly causedM2: Float64Array;

  /** With `victim`, only the cells that it serves. */
  constructor(
    private readonly downlink: Downlink,
    victim?: number,
  ) {
    const { transmitters, server, share, step, topStep, signalMw, interferenceMw, coverage } = downlink;
    const cells = new Int32Array(server.length);
    this.excessMw = new Float64Array(server.length);
    this.areaPerMw = new Float64Array(server.length);
    let count = 0;
    for (let cell = 0; cell < server.length; cell++) {
      if (step[cell] === topStep[cell] || share[cell] === 0 || (victim ?? server[cell]) !== server[cell])
        continue;
      const { stepLimits, noiseMw } = transmitters[server[cell]];
      this.excessMw[count] = noiseMw + interferenceMw[cell] - signalMw[cell] * stepLimits[topStep[cell]];
      this.areaPerMw[count] = coverage.cells.areaM2[cell] / interferenceMw[cell];
      if (count > 0 && server[cells[count - 1]] !== server[cell]) this.runEnds.push(count);
      cells[count++] = cell;
    }
    if (count > 0) this.runEnds.push(count);
    this.cells = cells.subarray(0, count);
    this.freedM2 = new Float64Array(transmitters.length);
    this.causedM2 = new Float64Array(transmitters.length);
  }

  /** Fills `freedM2` and `causedM2`. */
  blame(sender: number): void {
    const { cells, excessMw, areaPerMw, freedM2, causedM2 } = this;
    const { server, coverage, transmitters } = this.downlink;
    const { areaM2 } = coverage.cells;
    const gains = transmitters[sender].reach.toCells;
    const leaksMw = leaksOf(this.downlink, sender);
    freedM2.fill(0);
    causedM2.fill(0);
    let index = 0;
    for (const end of this.runEnds) {
      const victim = server[cells[index]];
      const leakMw = leaksMw[victim + 1];
      if (leakMw === 0) index = end;
      let caused = 0;
      let freed = 0;
      for (; index < end; index++) {
        const receivedMw = leakMw * gains[cells[index]];
        caused += receivedMw * areaPerMw[index];
        if (receivedMw >= excessMw[index]) freed += areaM2[cells[index]];
      }
      causedM2[victim] += caused;
      freedM2[victim] += freed;
    }
  }
}
