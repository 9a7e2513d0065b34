import type { Retuning } from '../../plan/change';
import type { Band, WidthMhz } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import { retuned } from '../../service';
import { precedes } from '../channels/descent';
import { aimedAtUsers } from './aims';
import type { Fairness } from './fairness';
import { heedRequirements } from './requirements';
import { freeRadios, isOverLimit, LOUD_DBM, powersIn, settingOf, widthsIn } from './settings';
import type { Trial } from './trial';
import type { Rank, Workshop } from './workshop';

/** Of the usual work of the channel search. */
const [QUICK, THOROUGH] = [0.1, 0.5];
/** What a step must gain. A search that takes every small gain ends where the model is most wrong. */
const WORTHWHILE = {
  overlap: 0.03,
  channel: 0.03,
  width: 0.02,
  power: 0.05,
  /** Over the number of radios, since one of many can gain only a little. */
  single: 0.02,
};
/** Where only some radios may change, their power stays this near to that of the others. */
const MOST_STEP_DB = 3;
const MOST_PASSES = 3;
/** Radios times channels. In a larger plan, luck evens out. */
const MOST_POLISHING_MOVES = 150;

/** Chooses one width and one power for each band, and the channels that go with them. */
export class Tuner {
  /** Whether the budget ran out before all was tried. */
  isUnfinished = false;
  private readonly mayWiden: boolean;
  private readonly mayAmplify: boolean;
  private readonly rank: Rank;

  constructor(
    private readonly workshop: Workshop,
    private readonly fairness: Fairness,
  ) {
    const { tune = [] } = workshop.options;
    [this.mayWiden, this.mayAmplify] = [tune.includes('width'), tune.includes('power')];
    this.rank = (trial) => [...this.faults(trial), -fairness.of(trial.analysis)];
  }

  /** `start` has the best channels for the widths and powers of the text. */
  run(start: Trial): Trial {
    const { workshop } = this;
    const { written, maxChanges } = workshop;
    const bands = start.analysis.bands.filter((band) => freeRadios(start.plan, band).length > 0);
    // Users take the highest band first.
    const free = bands.toReversed().reduce((best, band) => this.tuned(best, band), start);
    const candidates = [start, free];
    if (free.changed.length > maxChanges) {
      const untuned = new Set(
        ourRadios(written.plan).flatMap(({ name, channel }) => (channel === undefined ? name : [])),
      );
      candidates.push(
        this.stepwise(start.without(start.changed.filter((radio) => !untuned.has(radio))), free, bands),
      );
    }
    this.isUnfinished ||= workshop.isStopped;
    return heedRequirements(workshop, workshop.bestOf(candidates, this.rank), this.rank);
  }

  private faults(trial: Trial): number[] {
    const [broken, failing] = this.workshop.faults(trial);
    // The law comes before the coverage that is kept without a line that asks for it.
    const stated = this.workshop.broken(trial).filter((index) => trial.verdicts[index].requirement.line >= 0);
    const unlawful = ourRadios(trial.plan).filter((radio) => !radio.locked && isOverLimit(trial.plan, radio));
    return [stated.length, unlawful.length, broken, failing];
  }

  private isBetter(trial: Trial, than: Trial, gain: number): boolean {
    const lossOf = ({ analysis }: Trial): number => -this.fairness.of(analysis);
    return precedes([...this.faults(trial), lossOf(trial) + gain], [...this.faults(than), lossOf(than)]);
  }

  /** The best of some trials, if it gains enough on `present`. */
  private improved(present: Trial, trials: Trial[], gain: number): Trial {
    const best = trials.reduce((a, b) => (this.isBetter(b, a, 0) ? b : a), present);
    return this.isBetter(best, present, gain) ? best : present;
  }

  private tuned(start: Trial, band: Band): Trial {
    const { workshop, mayWiden, mayAmplify } = this;
    workshop.doing = `${band}: trying widths and powers`;
    const widths = mayWiden ? widthsIn(start.plan, band) : [];
    const atEachWidth = (from: Trial): Trial[] =>
      widths.flatMap((widthMhz) => this.equipped(from, band, widthMhz));

    const plain = [this.improved(start, this.equipped(start, band), WORTHWHILE.width), ...atEachWidth(start)];
    const polished = plain.map((trial) => this.polished(trial, band));
    const widened = this.improved(polished[0], polished.slice(1), WORTHWHILE.width);
    // Powers are compared on channels that are not polished, so that the present one has no head start.
    let best = plain[polished.indexOf(widened)];
    if (mayAmplify) {
      const base = best;
      const powers = powersIn(workshop.written.plan, band);
      best = this.improved(
        base,
        powers.flatMap((powerDbm) => this.equipped(base, band, undefined, powerDbm)),
        WORTHWHILE.power,
      );
      if (this.faults(best).some(Boolean))
        best = this.improved(best, this.equipped(base, band, undefined, LOUD_DBM), Infinity);
      if (best !== base) best = this.improved(best, atEachWidth(best), WORTHWHILE.width);
      if (band === '2.4GHz') best = this.thinned(best, band);
    }
    // The quick searches may have missed the best channels.
    if (best !== start && !workshop.isStopped)
      best = this.improved(best, this.withChannels(best, band, THOROUGH), 0);
    return plain.includes(best) ? widened : this.improved(widened, [this.polished(best, band)], 0);
  }

  /** The band at one width and power, as far as each radio can have them, with channels for that. */
  private equipped(from: Trial, band: Band, widthMhz?: WidthMhz, powerDbm?: number): Trial[] {
    if (this.workshop.isStopped) return [];
    const settings = freeRadios(from.plan, band).map((radio) =>
      settingOf(from.plan, radio, widthMhz, powerDbm ?? (this.mayAmplify ? radio.powerDbm : undefined)),
    );
    const isNew = settings.some((setting) => from.isChangedBy(setting));
    return isNew || widthMhz === undefined ? this.withChannels(from.with(settings), band, QUICK) : [];
  }

  /** By the band's criterion, and where the users are; at 2.4 GHz on channels that overlap only if that pays. */
  private withChannels(from: Trial, band: Band, effort: number): Trial[] {
    const { workshop } = this;
    const models = [
      from.analysis.band(band).downlink,
      ...(from.plan.users.some(({ zone }) => zone) ? aimedAtUsers(from.analysis, band).slice(0, 1) : []),
    ];
    return models.map((model) => {
      const clear = workshop.searched(from, model, effort, band === '2.4GHz', Infinity);
      const mayOverlap = band === '2.4GHz' && !workshop.options.nonOverlapping?.includes(band);
      return mayOverlap
        ? this.improved(clear, [workshop.searched(from, model, effort, false, Infinity)], WORTHWHILE.overlap)
        : clear;
    });
  }

  /** The criterion does not see who takes turns. In a small plan that is a matter of luck, so each radio tries each channel. */
  private polished(start: Trial, band: Band): Trial {
    const { workshop } = this;
    const moves = workshop.movesOf(start, [band]);
    if (moves.length > MOST_POLISHING_MOVES) return start;
    let best = start;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const before = best;
      for (const radio of new Set(moves.map(({ radio }) => radio))) {
        if (workshop.isStopped) return best;
        const trials = moves.flatMap((move) => (move.radio === radio && workshop.moved(best, move)) || []);
        best = this.improved(best, trials, WORTHWHILE.channel);
      }
      if (best === before) break;
    }
    return best;
  }

  /** Switches off the radios without which the users get more, those that serve least first. */
  private thinned(start: Trial, band: Band): Trial {
    const { workshop } = this;
    workshop.doing = `${band}: looking for radios that only interfere`;
    const done = workshop.budget.stage(0.8);
    let best = start;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const before = best;
      const served = new Map(
        best.analysis
          .band(band)
          .figures()
          .radios.map(({ name, servedAreaM2 }) => [name, servedAreaM2]),
      );
      const radios = freeRadios(best.plan, band).sort(
        (a, b) => (served.get(a.name) ?? 0) - (served.get(b.name) ?? 0),
      );
      for (const { name } of radios) {
        this.isUnfinished ||= done() >= 1;
        if (done() >= 1 || ourRadios(best.plan, band).length === 1) break;
        best = this.improved(
          best,
          [best.with([{ radio: name, off: true }])],
          WORTHWHILE.single / radios.length,
        );
      }
      if (best === before) break;
      best = this.improved(best, this.withChannels(best, band, QUICK), 0);
    }
    return best;
  }

  /** Under a limit on changes: the radio that gains most takes another channel, or settings near those of `ideal`. */
  private stepwise(start: Trial, ideal: Trial, bands: Band[]): Trial {
    const { workshop } = this;
    workshop.doing = 'Choosing the radios to change';
    const moves = [
      ...workshop.movesOf(start, bands),
      ...ideal.changes.flatMap((change) => this.towards(start, change)),
    ];
    let best = start;
    for (let left = workshop.maxChanges; left > 0 && !workshop.isStopped; left--) {
      const done = workshop.budget.stage(0.9 / left);
      const [base, taken] = [best, new Set(best.changed)];
      for (const move of workshop.random.shuffled(moves.filter(({ radio }) => !taken.has(radio)))) {
        this.isUnfinished ||= done() >= 1;
        if (done() >= 1) break;
        const isLast = move.off && ourRadios(base.plan, base.asWritten(move.radio).band).length === 1;
        const trial = isLast ? undefined : workshop.moved(base, move);
        if (
          trial &&
          this.isBetter(trial, best, best === base ? WORTHWHILE.single / ourRadios(base.plan).length : 0)
        )
          best = trial;
      }
      if (best === base && done() < 1) break;
    }
    return best;
  }

  private towards({ plan }: Trial, { radio: name, widthMhz, powerDbm, off }: Retuning): Retuning[] {
    if (off) return [{ radio: name, off }];
    const radio = this.workshop.written.asWritten(name);
    if (widthMhz === undefined && powerDbm === undefined) return [];
    const nearDbm = Math.max(
      radio.powerDbm - MOST_STEP_DB,
      Math.min(radio.powerDbm + MOST_STEP_DB, powerDbm ?? radio.powerDbm),
    );
    const setting = settingOf(plan, radio, widthMhz, this.mayAmplify ? nearDbm : undefined);
    const [tuned] = ourRadios(retuned(this.workshop.written.plan, [setting])).filter(
      (each) => each.name === name,
    );
    return this.workshop.channelsFor(tuned).map((channel) => ({ ...setting, channel }));
  }
}
