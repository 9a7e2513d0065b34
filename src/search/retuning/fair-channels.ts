import { sum } from '../../base';
import type { BandModel } from '../../evaluation/band-model';
import { totalsOf } from '../../evaluation/figures';
import type { Retuning } from '../../plan/change';
import type { Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import { radarRisk, type ChannelSet } from '../../wifi';
import { precedes } from '../channels/descent';
import { aimedAtUsers } from './aimed-models';
import { isUnused } from './fairness';
import { WORTHWHILE, type Preference } from './preference';
import { freeRadios } from './settings';
import type { Trial } from './trial';
import type { TrialSearch } from './trial-search';

/** Of the usual work of the channel search. */
const EFFORT = 0.25;
/** A loss of fairness that is within the model's noise. */
const ALIKE = 0.005;
/** The part of the rate that new channels must win back where the users gain little. Halving the loss does too. */
const LESS_LOST = { used: 0.05, unused: 0.1 };
const MOST_PASSES = 3;
/** Larger plans are not polished: there, the gains of single moves are mostly errors of the model. */
export const MOST_POLISHED = { radios: 20, moves: 150, swapping: 8 };

/** A criterion sees neither who takes turns nor where the users are. So it proposes channels, and throughput decides. */
export class FairChannels {
  constructor(
    private readonly search: TrialSearch,
    private readonly preference: Preference,
    private readonly maxChanges: number,
  ) {}

  /** `start` has the criterion's best usual channels. */
  chosen(start: Trial, band: Band): Trial {
    const { search } = this;
    search.doing = `${band}: comparing what the users get`;
    let best = start;
    for (const set of search.setsFor(start, band)) {
      if (search.isStopped) break;
      const from = search.originOf(best, band);
      const found =
        set === 'usual' ? start : this.searched(from, from.analysis.band(band).downlink, set, EFFORT);
      best = this.taken(best, [
        this.polished(this.taken(found, this.forUsers(from, band, set, EFFORT)), band),
      ]);
    }
    return best;
  }

  /** The same without polishing, for a trial with other widths or powers. */
  rough(from: Trial, band: Band, effort: number): Trial {
    const [first, ...others] = this.search
      .setsFor(from, band)
      .flatMap((set) => [
        this.searched(from, from.analysis.band(band).downlink, set, effort),
        ...this.forUsers(from, band, set, effort),
      ]);
    return this.taken(first, others);
  }

  /** In a small plan, who takes turns is a matter of luck, so each radio tries each channel of the set in use. */
  polished(start: Trial, band: Band): Trial {
    const { search } = this;
    const set = search.setIn(start, band);
    const moves = set === 'any' ? [] : search.movesOf(start, [band], () => set);
    const radios = new Set(moves.map(({ radio }) => radio));
    const isClean = totalsOf(start.analysis.band(band).downlink).throughputLoss < WORTHWHILE.channel;
    if (isClean || radios.size > MOST_POLISHED.radios || moves.length > MOST_POLISHED.moves) return start;
    let best = start;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const before = best;
      for (const radio of radios) {
        if (search.isStopped) return best;
        const trials = moves.flatMap((move) => (move.radio === radio && search.moved(best, move)) || []);
        best = this.taken(best, trials);
      }
      if (best === before && radios.size <= MOST_POLISHED.swapping)
        best = this.taken(best, swapsIn(best, moves));
      if (best === before) break;
    }
    return best;
  }

  /** The band as written, where that is allowed and the users would gain nothing. */
  orAsWritten(trial: Trial, band: Band): Trial {
    const { search, preference } = this;
    const radios = freeRadios(search.written.plan, band);
    const widest = search.widestSet(trial, band);
    const mayStay = (radio: Radio): boolean =>
      radio.channel !== undefined &&
      (this.maxChanges < Infinity || search.channelsFor(radio, widest).includes(radio.channel));
    if (!radios.every(mayStay)) return trial;

    const written = trial.without(radios.map(({ name }) => name));
    const { fairness } = preference;
    const gain = fairness.of(trial.analysis) - fairness.of(written.analysis);
    const isLoss = Math.min(gain, fairness.demandGain(trial.analysis, written.analysis)) < -ALIKE;
    const isIdle = isUnused(written.analysis, band);
    // Retuning is work on site, so a slightly lower loss is no reason for it.
    const lossIn = (each: Trial): number => {
      const { throughputLoss } = totalsOf(each.analysis.band(band).downlink);
      if (each === written) return throughputLoss;
      return throughputLoss + (isIdle ? LESS_LOST.unused : Math.min(throughputLoss, LESS_LOST.used));
    };
    const rankOf = (each: Trial, isWorse: boolean): number[] => [
      ...preference.faults(each),
      Number(isWorse),
      Number(search.setIn(each, band) === 'any'),
      lossIn(each),
      sum(ourRadios(each.plan, band).map((radio) => radarRisk(radio, radio.channel, each.plan.region))),
    ];
    const isGain = !isLoss && !isIdle && gain > WORTHWHILE.channel;
    return precedes(rankOf(trial, isLoss), rankOf(written, isGain)) ? trial : written;
  }

  /** The best channels for each model of `aimedAtUsers`. */
  private forUsers(from: Trial, band: Band, set: ChannelSet, effort: number): Trial[] {
    if (set === 'any') return [];
    const models = aimedAtUsers(from.analysis, band).slice(from.plan.users.some(({ zone }) => zone) ? 0 : 1);
    return models.map((model) => this.searched(from, model, set, effort / 2));
  }

  private searched(from: Trial, model: BandModel, set: ChannelSet, effort: number): Trial {
    return this.search.searched(from, model, effort, set, this.maxChanges);
  }

  private taken(present: Trial, trials: Trial[]): Trial {
    const allowed = trials.filter(({ changed }) => changed.length <= this.maxChanges);
    return this.preference.improved(present, allowed, WORTHWHILE.channel);
  }
}

/** Each way in which two radios can exchange their channels. */
function swapsIn(trial: Trial, moves: Retuning[]): Trial[] {
  const held = moves.filter((move) => !trial.isChangedBy(move));
  const isMove = ({ radio, channel }: Retuning): boolean =>
    moves.some((move) => move.radio === radio && move.channel === channel);
  return held.flatMap((a, at) =>
    held.slice(0, at).flatMap((b) => {
      const swap = [
        { ...a, channel: b.channel },
        { ...b, channel: a.channel },
      ];
      return a.channel !== b.channel && swap.every(isMove) ? trial.with(swap) : [];
    }),
  );
}
