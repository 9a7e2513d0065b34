import type { Random } from '../random';
import type { PairModel, Partner } from './pair-model';
import type { ChannelProblem } from './problem';

/** Picks groups of free radios that interfere strongly with each other. */
export class Regions {
  work = 0;
  /** By radio: its free partners. */
  private readonly couplings: Partner[][];
  private readonly pull: Float64Array;

  constructor(
    private readonly problem: ChannelProblem,
    { partners }: PairModel,
    private readonly random: Random,
  ) {
    this.pull = new Float64Array(partners.length);
    this.couplings = partners.map((own) =>
      own.filter(({ radio, strength }) => strength > 0 && problem.options[radio].length > 1),
    );
  }

  /** Grows from a random radio, each time by the one that the region pulls on hardest, with some chance. */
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
}
