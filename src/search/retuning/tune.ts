import type { Band, WidthMhz } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import { aimedAtUsers } from './aims';
import type { Fairness } from './fairness';
import { Preference, WORTHWHILE } from './preference';
import { heedRequirements } from './requirements';
import { freeRadios, LOUD_DBM, powersIn, settingOf, widthsIn } from './settings';
import { stepwise } from './stepwise';
import type { Trial } from './trial';
import type { Workshop } from './workshop';

/** Of the usual work of the channel search. */
const [QUICK, THOROUGH] = [0.1, 0.5];
const MOST_PASSES = 3;
/** Radios times channels. In a larger plan, luck evens out. */
const MOST_POLISHING_MOVES = 150;

/** Chooses one width and one power for each band, and the channels that go with them. */
export class Tuner {
  /** Whether the budget ran out before all was tried. */
  isUnfinished = false;
  private readonly mayWiden: boolean;
  private readonly mayAmplify: boolean;
  private readonly preference: Preference;

  constructor(
    private readonly workshop: Workshop,
    fairness: Fairness,
  ) {
    const { tune = [] } = workshop.options;
    [this.mayWiden, this.mayAmplify] = [tune.includes('width'), tune.includes('power')];
    this.preference = new Preference(workshop, fairness);
  }

  /** `start` has the best channels for the widths and powers of the text. */
  run(start: Trial): Trial {
    const { workshop, preference } = this;
    const { written, maxChanges } = workshop;
    const bands = start.analysis.bands.filter((band) => freeRadios(start.plan, band).length > 0);
    // Users take the highest band first.
    const free = bands
      .toReversed()
      .reduce((best, band) => this.tuned(this.noWorseThanText(best, band), band), start);
    const candidates = [start, free];
    if (free.changed.length > maxChanges) {
      const untuned = new Set(
        ourRadios(written.plan).flatMap(({ name, channel }) => (channel === undefined ? name : [])),
      );
      const unchanged = start.without(start.changed.filter((radio) => !untuned.has(radio)));
      const { best, isUnfinished } = stepwise(workshop, preference, unchanged, free, bands);
      candidates.push(best);
      this.isUnfinished ||= isUnfinished;
    }
    this.isUnfinished ||= workshop.isStopped;
    return heedRequirements(workshop, workshop.bestOf(candidates, preference.rank), preference.rank);
  }

  /** The best channels by the criterion may give the users less than those of the text. */
  private noWorseThanText(trial: Trial, band: Band): Trial {
    const { workshop, preference } = this;
    const radios = freeRadios(workshop.written.plan, band);
    const isAllowed = radios.every((radio) => workshop.channelsFor(radio).includes(radio.channel ?? 0));
    return isAllowed ? preference.improved(trial, [trial.without(radios.map(({ name }) => name))], 0) : trial;
  }

  private tuned(start: Trial, band: Band): Trial {
    const { workshop, preference, mayWiden, mayAmplify } = this;
    workshop.doing = `${band}: trying widths and powers`;
    const widths = mayWiden ? widthsIn(start.plan, band) : [];
    const atEachWidth = (from: Trial): Trial[] =>
      widths.flatMap((widthMhz) => this.equipped(from, band, widthMhz));

    const plain = [
      preference.improved(start, this.equipped(start, band), WORTHWHILE.width),
      ...atEachWidth(start),
    ];
    const polished = plain.map((trial) => this.polished(trial, band));
    const widened = preference.improved(polished[0], polished.slice(1), WORTHWHILE.width);
    // Powers are compared on channels that are not polished, so that the present one has no head start.
    let best = plain[polished.indexOf(widened)];
    if (mayAmplify) {
      const base = best;
      const powers = powersIn(workshop.written.plan, band);
      best = preference.improved(
        base,
        powers.flatMap((powerDbm) => this.equipped(base, band, undefined, powerDbm)),
        WORTHWHILE.power,
      );
      if (preference.faults(best).some(Boolean))
        best = preference.improved(best, this.equipped(base, band, undefined, LOUD_DBM), Infinity);
      if (best !== base) best = preference.improved(best, atEachWidth(best), WORTHWHILE.width);
      if (band === '2.4GHz') best = this.thinned(best, band);
    }
    // The quick searches may have missed the best channels.
    if (best !== start && !workshop.isStopped)
      best = preference.improved(best, this.withChannels(best, band, THOROUGH), 0);
    return plain.includes(best) ? widened : preference.improved(widened, [this.polished(best, band)], 0);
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
    const { workshop, preference } = this;
    const models = [
      from.analysis.band(band).downlink,
      ...(from.plan.users.some(({ zone }) => zone) ? aimedAtUsers(from.analysis, band).slice(0, 1) : []),
    ];
    return models.map((model) => {
      const clear = workshop.searched(from, model, effort, band === '2.4GHz', Infinity);
      const mayOverlap = band === '2.4GHz' && !workshop.options.nonOverlapping?.includes(band);
      return mayOverlap
        ? preference.improved(
            clear,
            [workshop.searched(from, model, effort, false, Infinity)],
            WORTHWHILE.overlap,
          )
        : clear;
    });
  }

  /** The criterion does not see who takes turns. In a small plan that is a matter of luck, so each radio tries each channel. */
  private polished(start: Trial, band: Band): Trial {
    const { workshop, preference } = this;
    const moves = workshop.movesOf(start, [band]);
    if (moves.length > MOST_POLISHING_MOVES) return start;
    let best = start;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const before = best;
      for (const radio of new Set(moves.map(({ radio }) => radio))) {
        if (workshop.isStopped) return best;
        const trials = moves.flatMap((move) => (move.radio === radio && workshop.moved(best, move)) || []);
        best = preference.improved(best, trials, WORTHWHILE.channel);
      }
      if (best === before) break;
    }
    return best;
  }

  /** Switches off the radios without which the users get more, those that serve least first. */
  private thinned(start: Trial, band: Band): Trial {
    const { workshop, preference } = this;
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
        best = preference.improved(
          best,
          [best.with([{ radio: name, off: true }])],
          WORTHWHILE.single / radios.length,
        );
      }
      if (best === before) break;
      best = preference.improved(best, this.withChannels(best, band, QUICK), 0);
    }
    return best;
  }
}
