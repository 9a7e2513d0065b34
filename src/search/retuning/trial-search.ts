import { cached, UNCONTROLLED, type Control } from '../../base';
import type { Analysis } from '../../evaluation';
import { allowedChannels, kindOf, onePerBlock } from '../../evaluation/allowed-channels';
import type { BandModel } from '../../evaluation/band-model';
import { setsLevel } from '../../evaluation/level';
import { MOST_MISS, sharesWithMargin } from '../../evaluation/on-site/outlook';
import { darkRooms } from '../../evaluation/on-site/rooms';
import { SHARE_TOLERANCE } from '../../evaluation/parts';
import { withOutlook } from '../../evaluation/requirements';
import { Tunings } from '../../evaluation/tunings';
import type { Retuning } from '../../plan/change';
import type { Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import { CHANNEL_SETS, type ChannelSet } from '../../wifi';
import { Budget } from '../budget';
import { precedes } from '../channels/descent';
import { problemOf, type SetOf } from '../channels/problem';
import type { SearchOptions } from '../channels/results';
import { solve } from '../channels/solve';
import { Random } from '../random';
import { Trial } from './trial';

/** Under a time limit, a channel search of the usual work gets this share of it. */
const SEARCH_SHARE = 0.2;
const PROGRESS_OF_SEARCH = 0.06;
const WORK = { keeping: 4e9, tuning: 2e10 };

/** Lower is better, by the first place in which two differ. */
export type Rank = (trial: Trial) => number[];

/** A search over trials, with its budget and its moves. It judges whole plans, and so can weigh requirements and throughput. */
export class TrialSearch {
  readonly written: Trial;
  readonly budget: Budget;
  readonly random: Random;
  readonly maxChanges: number;
  /** For the progress report. */
  doing = '';
  private readonly control: Control;
  private readonly tunings: Tunings;
  /** Absent where only channels change. */
  private readonly margin?: KeptMargin;
  private readonly knownChannels = new Map<string, number[]>();
  private progress = 0;

  constructor(
    analysis: Analysis,
    readonly options: SearchOptions,
  ) {
    const { seed = 1, effort = 1, seconds, tune = [] } = options;
    this.random = new Random(seed);
    this.maxChanges = options.maxChanges ?? Infinity;
    this.control = options.control ?? UNCONTROLLED;
    this.tunings = new Tunings(analysis.plan);
    if (tune.length > 0) this.margin = new KeptMargin(analysis);
    const work = effort * (tune.length > 0 ? WORK.tuning : WORK.keeping);
    this.budget = new Budget({ work, seconds }, (used) => {
      this.report(used);
      return !this.control.cancelled();
    });
    this.written = Trial.written(analysis, this.budget.watch({ work: 0 }));
  }

  /** Whether it was cancelled or is past its time limit. Unlike a spent budget of work, that also stops the mandatory steps. */
  get isStopped(): boolean {
    return this.control.cancelled() || (this.options.seconds !== undefined && this.budget.stage(1)() >= 1);
  }

  /** The requirements that the text met and the trial does not, or with less of their margin. */
  broken({ verdicts, analysis }: Trial): number[] {
    return [...verdicts.keys()].filter(
      (index) =>
        this.written.verdicts[index].passed &&
        (!verdicts[index].passed || this.margin?.isSpent(analysis, index)),
    );
  }

  /** A rank starts with these: no gain makes up for a requirement. */
  faults(trial: Trial): number[] {
    return [this.broken(trial).length, trial.verdicts.filter(({ passed }) => !passed).length];
  }

  /** The first of the best. */
  bestOf(trials: Trial[], rank: Rank): Trial {
    const allowed = trials.filter(({ changed }) => changed.length <= this.maxChanges);
    return allowed.reduce(
      (best, trial) => (precedes(rank(trial), rank(best)) ? trial : best),
      allowed[0] ?? trials[0],
    );
  }

  /** The sets of channels that a band may use, in the order of preference; a set that adds no channel is left out. */
  setsFor({ plan }: Trial, band: Band): ChannelSet[] {
    if (band === '2.4GHz' && this.options.nonOverlapping) return ['usual'];
    const radios = ourRadios(plan, band);
    const lists = CHANNEL_SETS.map((set) => radios.map((radio) => this.allowed(radio, set)).join(' '));
    return CHANNEL_SETS.filter((_, at) => lists.indexOf(lists[at]) === at);
  }

  /** The first set that has the channels of all radios in a band, but for the locked ones. */
  setIn({ plan }: Trial, band: Band): ChannelSet {
    const radios = ourRadios(plan, band);
    const holds = (set: ChannelSet, radio: Radio): boolean =>
      radio.channel === undefined || radio.locked || this.allowed(radio, set).includes(radio.channel);
    return CHANNEL_SETS.find((set) => radios.every((radio) => holds(set, radio))) ?? 'any';
  }

  widestSet(trial: Trial, band: Band): ChannelSet {
    return this.setsFor(trial, band).at(-1) as ChannelSet;
  }

  /** The channel search on one band of a trial, with a share of its usual work. `model` may give it another aim. */
  searched(
    from: Trial,
    model: BandModel,
    share: number,
    set: ChannelSet,
    maxChanges = this.maxChanges,
  ): Trial {
    const { seed = 1, effort = 1, seconds } = this.options;
    const elsewhere = from.changed.filter((radio) => from.asWritten(radio).band !== model.band).length;
    const problem = problemOf([model], {
      effort: share * effort,
      maxChanges: maxChanges < Infinity ? Math.max(0, maxChanges - elsewhere) : undefined,
      setOf: () => set,
    });
    // How many searches will follow is not known, and they are no part of the budget.
    this.report(this.progress + PROGRESS_OF_SEARCH * (1 - this.progress));
    const ownSeconds = seconds && SEARCH_SHARE * share * seconds;
    const { downlinks } = solve(problem, new Random(seed), () => !this.isStopped, 'auto', ownSeconds);
    const [{ transmitters, channels }] = downlinks;
    return from.with(
      transmitters.flatMap(({ radio, neighbour }, index) =>
        neighbour ? [] : { radio: radio.name, channel: channels[index] },
      ),
    );
  }

  /** Every channel that one radio of some bands could be given. */
  movesOf({ plan }: Trial, bands: Band[], setOf: SetOf): Retuning[] {
    return bands.flatMap((band) => {
      const set = setOf(band);
      return ourRadios(plan, band)
        .filter(
          ({ name, locked, faultyChannel }) =>
            !faultyChannel && !(locked && this.written.asWritten(name).channel),
        )
        .flatMap((radio) => this.channelsFor(radio, set).map((channel) => ({ radio: radio.name, channel })));
    });
  }

  /** One for each block. */
  channelsFor(radio: Radio, set: ChannelSet): number[] {
    const { channel } = this.written.asWritten(radio.name);
    return onePerBlock(this.tunings, radio, this.allowed(radio, set), channel);
  }

  /** Where a channel search starts. Under a limit on changes, that is the band as written, so that it counts them right. */
  originOf(trial: Trial, band: Band): Trial {
    if (this.maxChanges === Infinity) return trial;
    return trial.without(trial.changed.filter((radio) => trial.asWritten(radio).band === band));
  }

  /** Tries the moves in a random order and keeps those that help, until none does or `share` of the budget left is spent. */
  descended(start: Trial, moves: Retuning[], rank: Rank, share: number): Trial {
    const done = this.budget.stage(share);
    const order = this.random.shuffled(moves);
    let best = start;
    for (let at = 0, idle = 0; idle < order.length && done() < 1; at++, idle++) {
      const trial = this.moved(best, order[at % order.length]);
      if (trial && trial.changed.length <= this.maxChanges && precedes(rank(trial), rank(best)))
        [best, idle] = [trial, 0];
    }
    return best;
  }

  /** Undefined where the move changes nothing. */
  moved(trial: Trial, move: Retuning): Trial | undefined {
    return trial.isChangedBy(move) ? trial.with([move]) : undefined;
  }

  private allowed(radio: Radio, set: ChannelSet): number[] {
    const key = `${set} ${kindOf(radio)}`;
    return cached(this.knownChannels, key, () => allowedChannels(this.written.plan, radio, set));
  }

  private report(fraction: number): void {
    this.progress = Math.max(this.progress, fraction);
    this.control.progress(this.progress, this.doing);
  }
}

/** The margin that passing requirements have against errors of the model. Tuning must not reduce it. */
class KeptMargin {
  /** By result: its figures for each setting of its band that has been seen. */
  private readonly known = new Map<string, number[]>();

  constructor(private readonly written: Analysis) {}

  /** Whether a plan with other settings has less of it, for the result of that index. */
  isSpent(analysis: Analysis, index: number): boolean {
    const had = this.figuresOf(this.written.lawful(), index);
    return this.figuresOf(analysis.lawful(), index).some((figure, at) => figure < had[at] - SHARE_TOLERANCE);
  }

  /** The figures of a requirement's margin. Higher is better, and each is capped at what the requirement needs. */
  private figuresOf(analysis: Analysis, index: number): number[] {
    const result = analysis.verdicts()[index];
    const { requirement, band } = result;
    if (!band || requirement.line < 0 || !setsLevel(requirement)) return [];
    // Channels change no level, and most trials change only those.
    const key = [
      index,
      ...ourRadios(analysis.plan, band).flatMap(({ powerDbm, widthMhz, name }) => [name, powerDbm, widthMhz]),
    ].join();
    const { share } = requirement;
    return cached(this.known, key, () => [
      ...sharesWithMargin(analysis, requirement, band).map((each) => Math.min(share, each)),
      Math.min(share - MOST_MISS, withOutlook(analysis.band(band), result).expected ?? 1),
      -darkRooms(analysis, requirement, band).length,
    ]);
  }
}
