import { COST_TOLERANCE } from '../../evaluation/figures';
import type { Random } from '../random';
import type { PairCost, Partner } from './pair-model';
import { countChanges, isChange, type ChannelProblem } from './problem';

const WORK_PER_OPTION = 2;

export interface Proposal {
  region: number[];
  /** For each radio of the region. */
  tunings: number[];
  /** In the guide's value. */
  change: number;
}

/** Picks groups of free radios that interfere strongly with each other, and searches within them on the guide. */
export class Regions {
  work = 0;
  /** By radio: its free partners. */
  private readonly couplings: Partner[][];
  private readonly pull: Float64Array;
  /** A search works on its own copy of the region's sums and tunings, and leaves the guide as it is. */
  private readonly sums: Float64Array;
  private readonly tuning: Int32Array;
  /** By radio and tuning: the last iteration at which going back there is forbidden. */
  private readonly tabuUntil: Int32Array;
  private readonly inRegion: Uint8Array;
  /** By radio: its partners within the region. */
  private readonly partners: Partner[][];
  private change = 0;
  private changesLeft = 0;

  constructor(
    private readonly problem: ChannelProblem,
    private readonly guide: PairCost,
    private readonly random: Random,
  ) {
    this.couplings = guide.model.partners.map((own) =>
      own.filter(({ radio, strength }) => strength > 0 && problem.options[radio].length > 1),
    );
    this.pull = new Float64Array(guide.tuning.length);
    this.sums = new Float64Array(guide.sums.length);
    this.tuning = new Int32Array(guide.tuning.length);
    this.tabuUntil = new Int32Array(guide.sums.length);
    this.inRegion = new Uint8Array(guide.tuning.length);
    this.partners = problem.radios.map(() => []);
  }

  /** Starts at a random radio, and keeps adding the one that interferes most with the region, with some random noise. */
  next(size: number): number[] {
    const { pull, random } = this;
    const region: number[] = [];
    const fringe = [random.pick(this.problem.free)];
    pull.fill(0);
    while (fringe.length > 0 && region.length < size) {
      let strongest = 0;
      for (let at = 1; at < fringe.length; at++)
        if (pull[fringe[at]] > pull[fringe[strongest]]) strongest = at;
      const [joining] = fringe.splice(strongest, 1);
      region.push(joining);
      pull[joining] = -Infinity;
      for (const { radio, strength } of this.couplings[joining]) {
        if (pull[radio] === 0) fringe.push(radio);
        pull[radio] += strength * (0.5 + random.next());
      }
      this.work += 4 * fringe.length + 10 * this.couplings[joining].length;
    }
    return region;
  }

  /**
   * The best plan of a short tabu search from the tunings of `start`, with the radios outside the region held. Unlike
   * the paper's, it allows a tabu move that sets a record.
   */
  search(region: number[], start: number[], iterations: number): Proposal {
    const { problem, random, sums, tuning, tabuUntil } = this;
    const stride = this.guide.model.tuningCount;
    this.enter(region);
    region.forEach((radio, index) => this.move(radio, start[index]));
    const best = { region, tunings: start.slice(), change: this.change };
    for (let iteration = 1; iteration <= iterations; iteration++) {
      const record = best.change - this.change - COST_TOLERANCE;
      let leastChange = Infinity;
      let moved = -1;
      let movedTo = 0;
      for (let index = 0; index < region.length; index++) {
        const radio = region[index];
        const present = tuning[radio];
        if (this.changesLeft <= 0 && present === problem.written[radio]) continue;
        const options = problem.options[radio];
        const row = radio * stride;
        const presentSum = sums[row + present];
        for (let option = 0; option < options.length; option++) {
          const change = sums[row + options[option]] - presentSum;
          if (change >= leastChange || options[option] === present) continue;
          if (tabuUntil[row + options[option]] >= iteration && change >= record) continue;
          leastChange = change;
          moved = radio;
          movedTo = options[option];
        }
      }
      if (moved < 0) break;
      tabuUntil[moved * stride + tuning[moved]] =
        iteration + random.between(2 * region.length, 4 * region.length);
      this.move(moved, movedTo);
      if (this.change >= best.change - COST_TOLERANCE) continue;
      best.change = this.change;
      for (let index = 0; index < region.length; index++) best.tunings[index] = tuning[region[index]];
    }
    this.work += WORK_PER_OPTION * iterations * region.length * problem.mostOptions;
    return best;
  }

  private enter(region: number[]): void {
    const { problem, guide, inRegion } = this;
    const stride = guide.model.tuningCount;
    for (const radio of region) inRegion[radio] = 1;
    for (const radio of region) {
      for (let at = radio * stride; at < (radio + 1) * stride; at++) {
        this.sums[at] = guide.sums[at];
        this.tabuUntil[at] = 0;
      }
      this.tuning[radio] = guide.tuning[radio];
      this.partners[radio] = guide.model.partners[radio].filter((partner) => inRegion[partner.radio] === 1);
      this.work += 50 + 2 * stride + 5 * guide.model.partners[radio].length;
    }
    for (const radio of region) inRegion[radio] = 0;
    this.change = 0;
    this.changesLeft =
      problem.maxChanges < Infinity ? problem.maxChanges - countChanges(problem, guide.tuning) : Infinity;
  }

  private move(radio: number, to: number): void {
    const { problem, sums } = this;
    const { model } = this.guide;
    const from = this.tuning[radio];
    if (from === to) return;
    this.change += sums[radio * model.tuningCount + to] - sums[radio * model.tuningCount + from];
    this.changesLeft += Number(isChange(problem, radio, from)) - Number(isChange(problem, radio, to));
    this.work += model.spread(sums, this.partners[radio], from, to);
    this.tuning[radio] = to;
  }
}
