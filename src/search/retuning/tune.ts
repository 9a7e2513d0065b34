import { retuned } from '../../evaluation';
import type { Retuning } from '../../plan/change';
import type { Band, WidthMhz } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import { precedes } from '../channels/descent';
import type { SetOf } from '../channels/problem';
import { FairChannels } from './fair-channels';
import { isUnused } from './fairness';
import { WORTHWHILE, type Preference } from './preference';
import { freeRadios, powersIn, settingOf, widthsIn } from './settings';
import type { Trial } from './trial';
import type { TrialSearch } from './trial-search';

/** Of the usual work of the channel search. */
const [QUICK, THOROUGH] = [0.1, 0.5];
/** The power to try with fewer radios: about what a phone sends. */
const FEWER_DBM = 14;
/** Where only some radios may change, their power stays this near to that of the others. */
const MOST_STEP_DB = 3;
/** Radios are switched off in this many lots, since one fewer gains little until the others get new channels. */
const LOTS = 6;

/** Chooses one width and one power for each band, and the channels that go with them. */
export class Tuner {
  /** Whether the budget ran out before all was tried. */
  isUnfinished = false;
  private readonly mayWiden: boolean;
  private readonly mayAmplify: boolean;
  private readonly channels: FairChannels;

  constructor(
    private readonly search: TrialSearch,
    private readonly preference: Preference,
  ) {
    const { tune = [] } = search.options;
    [this.mayWiden, this.mayAmplify] = [tune.includes('width'), tune.includes('power')];
    this.channels = new FairChannels(search, preference, Infinity);
  }

  /** `start` has the best channels for the widths and powers of the text. */
  run(start: Trial): Trial {
    const { search, preference } = this;
    const { written, maxChanges } = search;
    const bands = start.analysis.bands.filter((band) => freeRadios(start.plan, band).length > 0);
    // Users take the highest band first.
    let best = bands.reduceRight((trial, band) => this.tuned(trial, band), start);
    if (best.changed.length > maxChanges) {
      const untuned = new Set(
        ourRadios(written.plan).flatMap(({ name, channel }) => (channel === undefined ? name : [])),
      );
      const unchanged = start.without(start.changed.filter((radio) => !untuned.has(radio)));
      best = search.bestOf([start, this.stepwise(unchanged, best, bands)], preference.rank);
    }
    this.isUnfinished ||= search.isStopped;
    return best;
  }

  private tuned(start: Trial, band: Band): Trial {
    const { search, preference, mayAmplify, channels } = this;
    if (isUnused(start.analysis, band) && !preference.faults(start).some(Boolean)) return start;
    search.doing = `${band}: trying widths and powers`;
    // Without a width or a power to try, this only lowers those that are over the limit.
    let best = this.widened(preference.improved(start, this.equipped(start, band), Infinity), band);
    if (mayAmplify && !search.isStopped) {
      // Powers are compared on channels that are not polished, so that the present one has no head start.
      const base = channels.rough(best, band, QUICK);
      const powered = this.powered(base, band);
      if (powered !== base)
        best = preference.improved(best, [this.widened(channels.polished(powered, band), band)], 0);
      if (band === '2.4GHz' && !isUnused(best.analysis, band)) best = this.thinned(best, band);
    }
    // The quick searches may have missed the best channels.
    return best === start || search.isStopped
      ? best
      : channels.polished(preference.improved(best, [channels.rough(best, band, THOROUGH)], 0), band);
  }

  /** Tries the widths from the narrowest up. Each must gain enough over the best so far. */
  private widened(present: Trial, band: Band): Trial {
    const { preference, channels } = this;
    let best = present;
    for (const widthMhz of this.mayWiden ? widthsIn(present.plan, band) : []) {
      for (const rough of this.equipped(present, band, widthMhz)) {
        if (this.gainForWidth(rough, best, band) === Infinity && !preference.faults(best).some(Boolean))
          return best;
        const trial = channels.polished(rough, band);
        best = preference.improved(best, [trial], this.gainForWidth(trial, best, band));
      }
    }
    return best;
  }

  /** The gain that another width must bring. Infinity where only a failing requirement justifies it. */
  private gainForWidth(trial: Trial, than: Trial, band: Band): number {
    const { fairness } = this.preference;
    if (isUnused(than.analysis, band)) return Infinity;
    const before = ourRadios(than.plan, band);
    const isWider = ourRadios(trial.plan, band).some(({ widthMhz }, at) => widthMhz > before[at].widthMhz);
    const isNeeded =
      than.analysis.load().figures().short > 0 &&
      fairness.demandGain(trial.analysis, than.analysis) >= WORTHWHILE.width;
    if (isNeeded || !isWider) return WORTHWHILE.width;
    const blocks = this.search.channelsFor(freeRadios(trial.plan, band)[0], 'any').length;
    const isShared = trial.analysis.band(band).radioNames.length > blocks;
    return isShared && fairness.hasEnough(than.analysis, band) ? Infinity : WORTHWHILE.wider;
  }

  /** Lowers the power for a gain, but raises it only for a requirement, since the model ignores the weaker uplink. */
  private powered(base: Trial, band: Band): Trial {
    const { preference } = this;
    const presentDbm = Math.min(...freeRadios(base.plan, band).map(({ powerDbm }) => powerDbm));
    const at = (powerDbm: number): Trial[] => this.equipped(base, band, undefined, powerDbm);
    const powers = powersIn(base.plan, band);
    const lower = isUnused(base.analysis, band) ? [] : powers.filter((dbm) => dbm <= presentDbm);
    let best = preference.improved(base, lower.flatMap(at), WORTHWHILE.power);
    for (const powerDbm of powers.filter((dbm) => dbm > presentDbm))
      if (preference.faults(best).some(Boolean)) best = preference.improved(best, at(powerDbm), Infinity);
    return best;
  }

  /** The band at one width and power, as far as each radio can have them, with channels for that. */
  private equipped(from: Trial, band: Band, widthMhz?: WidthMhz, powerDbm?: number): Trial[] {
    const settings = this.settings(from, band, widthMhz, powerDbm);
    const isNew = !this.search.isStopped && settings.some((setting) => from.isChangedBy(setting));
    return isNew ? [this.channels.rough(from.with(settings), band, QUICK)] : [];
  }

  private settings({ plan }: Trial, band: Band, widthMhz?: WidthMhz, powerDbm?: number): Retuning[] {
    return freeRadios(plan, band).map((radio) =>
      settingOf(plan, radio, widthMhz, powerDbm ?? (this.mayAmplify ? radio.powerDbm : undefined)),
    );
  }

  /** With fewer radios, as far as the users gain. Those that are left may need more power. */
  private thinned(start: Trial, band: Band): Trial {
    const { search, preference, channels } = this;
    search.doing = `${band}: looking for radios that only interfere`;
    const isFaint = freeRadios(start.plan, band).every(({ powerDbm }) => powerDbm < FEWER_DBM);
    const louder = isFaint ? [start.with(this.settings(start, band, undefined, FEWER_DBM))] : [];
    const done = search.budget.stage(0.8);
    let best = start;
    for (const from of [start, ...louder]) {
      for (const fewer of this.everFewer(from, band)) {
        if (this.isOver(done)) return best;
        best = preference.improved(best, [channels.rough(fewer, band, QUICK)], WORTHWHILE.power);
      }
    }
    return best;
  }

  /** The band with one more lot of radios off each time, until the rest are needed or have a channel each. */
  private *everFewer(start: Trial, band: Band): Generator<Trial> {
    const { search, preference } = this;
    const radios = freeRadios(start.plan, band);
    const untried = new Set(radios.map(({ name }) => name));
    const channels = search.channelsFor(radios[0], 'usual').length;
    const lot = Math.ceil(radios.length / LOTS);
    let [trial, off] = [start, 0];
    while (untried.size > 0 && ourRadios(trial.plan, band).length > channels && !search.isStopped) {
      const radio = mostRedundant(trial, band, untried);
      untried.delete(radio);
      const without = trial.with([{ radio, off: true }]);
      if (precedes(preference.faults(trial), preference.faults(without))) continue;
      trial = without;
      if (++off % lot === 0) yield trial;
    }
    if (off % lot > 0) yield trial;
  }

  /** Under a limit on changes: the radio that gains most takes another channel, or settings near those of `ideal`. */
  private stepwise(start: Trial, ideal: Trial, bands: Band[]): Trial {
    const { search, preference } = this;
    search.doing = 'Choosing the radios to change';
    const setOf: SetOf = (band) => search.setIn(ideal, band);
    const moves = [
      ...search.movesOf(start, bands, setOf),
      ...ideal.changes.flatMap((change) => this.towards(start, change, setOf)),
    ];
    let best = start;
    for (let left = search.maxChanges; left > 0 && !search.isStopped; left--) {
      const done = search.budget.stage(0.9 / left);
      const [base, taken] = [best, new Set(best.changed)];
      for (const move of search.random.shuffled(moves.filter(({ radio }) => !taken.has(radio)))) {
        if (this.isOver(done)) break;
        const isLast = move.off && ourRadios(base.plan, base.asWritten(move.radio).band).length === 1;
        const trial = isLast ? undefined : search.moved(base, move);
        const gain = best === base ? WORTHWHILE.single / ourRadios(base.plan).length : 0;
        if (trial && preference.isBetter(trial, best, gain)) best = trial;
      }
      if (best === base && done() < 1) break;
    }
    return best;
  }

  private towards(
    { plan }: Trial,
    { radio: name, widthMhz, powerDbm, off }: Retuning,
    setOf: SetOf,
  ): Retuning[] {
    const { search } = this;
    if (off) return [{ radio: name, off }];
    if (widthMhz === undefined && powerDbm === undefined) return [];
    const radio = search.written.asWritten(name);
    const nearDbm = Math.max(
      radio.powerDbm - MOST_STEP_DB,
      Math.min(radio.powerDbm + MOST_STEP_DB, powerDbm ?? radio.powerDbm),
    );
    const setting = settingOf(plan, radio, widthMhz, this.mayAmplify ? nearDbm : undefined);
    const [tuned] = ourRadios(retuned(search.written.plan, [setting])).filter((each) => each.name === name);
    return search.channelsFor(tuned, setOf(tuned.band)).map((channel) => ({ ...setting, channel }));
  }

  /** Whether a stage of the budget is over. Ask only while there is more to try, as the search is then unfinished. */
  private isOver(done: () => number): boolean {
    const isOver = done() >= 1;
    this.isUnfinished ||= isOver;
    return isOver;
  }
}

/** The one whose cells would lose least signal, all told, if the next best radio served them. */
function mostRedundant({ analysis }: Trial, band: Band, among: Set<string>): string {
  const own = analysis.band(band);
  const [server, first, second] = (['server', 'signal', 'second-signal'] as const).map((kind) =>
    own.field(kind),
  );
  const losses = new Float64Array(own.radioNames.length);
  server.forEach((radio, cell) => {
    if (radio >= 0) losses[radio] += own.downlink.share[cell] * Math.min(100, first[cell] - second[cell]);
  });
  const lossOf = new Map(own.radioNames.map((name, index) => [name, losses[index]]));
  return [...among].reduce((a, b) => ((lossOf.get(b) ?? 0) < (lossOf.get(a) ?? 0) ? b : a));
}
