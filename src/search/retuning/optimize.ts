import { isDeepStrictEqual } from 'node:util';
import { partOf, UNCONTROLLED } from '../../base';
import { Analysis } from '../../evaluation';
import { allowedChannels } from '../../evaluation/allowed-channels';
import { costUnder, totalsOf } from '../../evaluation/figures';
import { ORDINARY_DBM, ORDINARY_SHARE } from '../../evaluation/level';
import { INTERFERED } from '../../evaluation/requirements';
import type { Coverage } from '../../plan/coverage';
import { LEVEL_METRICS } from '../../plan/defaults';
import type { Plan, Requirement } from '../../plan/plan';
import { ourRadios } from '../../plan/radios';
import { bestChannels } from '../channels/best-channels';
import type { SetOf } from '../channels/problem';
import type { SearchOptions, SearchOutcome } from '../channels/results';
import { FairChannels } from './fair-channels';
import { Fairness, weighedBands } from './fairness';
import { Preference } from './preference';
import { bandsOf, meetRequirements } from './requirements';
import { freeRadios } from './settings';
import type { Trial } from './trial';
import { TrialSearch, type Rank } from './trial-search';
import { Tuner } from './tune';

/** The part of the time and of the progress that the search by the criterion gets, where more follows. */
const FIRST_SHARE = { keeping: 0.6, tuning: 0.2 };
/** Of what is left of the budget: for improving on the text where a requirement is at stake. */
const REVERTED_SHARE = 0.5;
/** Tuning keeps a band's coverage at these, as far as the text had it: any service, and the usual design level. */
const KEPT_COVERAGE: Omit<Requirement, 'line'>[] = [
  { metric: 'snr', threshold: 4, share: 0.995 },
  { metric: 'signal', threshold: ORDINARY_DBM, share: ORDINARY_SHARE },
];
/** A wider channel has more noise, and must be allowed to lose a few cells at the edge. */
const SLACK = 0.005;

/**
 * Finds the best channels in every band that the plan serves, and with `tune` their widths and powers. It breaks no
 * requirement that the plan met, unless `nonOverlapping` leaves no other way, and meets failing ones where it can.
 */
export function optimize(plan: Plan, coverage: Coverage, options: SearchOptions = {}): SearchOutcome {
  const { tune = [], seconds, control = UNCONTROLLED } = options;
  const isTuning = tune.length > 0;
  const requirements = plan.requirements.filter(({ metric }) => isTuning || INTERFERED.has(metric));
  const weighed = weighedBands(plan, options);
  const firstSet: SetOf = (band) =>
    weighed.includes(band) || (options.nonOverlapping && band === '2.4GHz') ? 'usual' : 'any';
  if (weighed.length === 0 && requirements.length === 0)
    return bestChannels(plan, coverage, options, firstSet);

  const startMs = performance.now();
  const share = isTuning ? FIRST_SHARE.tuning : FIRST_SHARE.keeping;
  const first = bestChannels(
    plan,
    coverage,
    { ...options, seconds: seconds && share * seconds, control: partOf(control, 0, share) },
    firstSet,
  );
  const stated = new Analysis(
    { ...plan, requirements, criterion: options.criterion ?? plan.criterion },
    coverage,
  );
  const search = new TrialSearch(isTuning ? withCoverageKept(stated) : stated, {
    ...options,
    seconds: seconds && Math.max(0, seconds - (performance.now() - startMs) / 1000),
    control: partOf(control, share, 1),
  });
  const byCriterion = search.written.with(first.changes.map(({ radio, channel }) => ({ radio, channel })));
  const fairness = new Fairness(plan, weighed);
  const preference = new Preference(search, fairness);
  const channels = new FairChannels(search, preference, search.maxChanges);
  // Users take the highest band first.
  const fairest = weighed.reduceRight(
    (best, band) => channels.orAsWritten(channels.chosen(best, band), band),
    byCriterion,
  );
  const tuner = isTuning ? new Tuner(search, preference) : undefined;
  const { analysis, changes, verdicts } = kept(search, preference, tuner?.run(fairest) ?? fairest);

  const gained = verdicts.filter(({ passed }, index) => passed && !byCriterion.verdicts[index].passed);
  return {
    bands: first.bands.map((outcome) => {
      const { band, criterion } = outcome;
      const isKept = isDeepStrictEqual(ourRadios(analysis.plan, band), ourRadios(byCriterion.plan, band));
      const after = isKept ? outcome.after : totalsOf(analysis.band(band).downlink);
      const isAmongAll = !weighed.includes(band) || search.setsFor(byCriterion, band).length === 1;
      const capacityOf = (each: Analysis): number => fairness.capacityMbps(each, band);
      return {
        ...outcome,
        after,
        provenOptimal:
          (isKept && isAmongAll && outcome.provenOptimal) || (!isTuning && costUnder(criterion, after) === 0),
        ...(weighed.includes(band) && {
          capacity: { beforeMbps: capacityOf(stated), afterMbps: capacityOf(analysis) },
        }),
      };
    }),
    changes,
    decidingLines: weighed.length > 0 ? [] : [...new Set(gained.map(({ requirement }) => requirement.line))],
    ...(tuner && { assumedUsers: fairness.assumesUsers, isUnfinished: tuner.isUnfinished }),
    cancelled: control.cancelled(),
    searchMs: performance.now() - startMs,
  };
}

/** Where no other channels are found that keep a requirement, its bands stay as they are, or improve on that. */
function kept(search: TrialSearch, preference: Preference, start: Trial): Trial {
  const [weighed, isSeeking] = [preference.fairness.bands, search.options.search !== 'paper'];
  const rank: Rank = (trial) => [...preference.rank(trial), trial.cost];
  const widest: SetOf = (band) => search.widestSet(start, band);
  const inUse: SetOf = (band) => (weighed.includes(band) ? search.setIn(start, band) : widest(band));
  const turns = weighed.every((band) => inUse(band) === widest(band)) ? [widest] : [inUse, widest];
  const found = turns.reduce((best, setOf) => meetRequirements(search, best, rank, setOf, isSeeking), start);
  const atStake = search.broken(start).flatMap((index) => bandsOf(start, start.verdicts[index]));
  if (atStake.length === 0 || search.options.nonOverlapping) return found;

  const { written } = search;
  const bands = written.analysis.bands.filter((band) => atStake.includes(band));
  const reverted = start.without(
    bands.flatMap((band) => ourRadios(written.plan, band).map(({ name }) => name)),
  );
  const improved = search.descended(reverted, search.movesOf(written, bands, widest), rank, REVERTED_SHARE);
  // The text may have channels that are no longer allowed, and those stay only to keep a requirement.
  return search.bestOf([found, improved], (trial) => [
    ...search.faults(trial),
    Number(search.maxChanges === Infinity && !hasAllowedChannels(trial)),
    ...rank(trial),
  ]);
}

function hasAllowedChannels({ plan }: Trial): boolean {
  return freeRadios(plan).every((radio) => allowedChannels(plan, radio).includes(radio.channel ?? 0));
}

/**
 * With further requirements, on no line, which the text meets: each band keeps its usual coverage, and a level
 * that fails gets no worse.
 */
function withCoverageKept(stated: Analysis): Analysis {
  const { plan, bands } = stated;
  const ofLevels = plan.requirements.filter(({ metric }) => LEVEL_METRICS.includes(metric));
  const usual = bands.flatMap((band) => {
    // A level that the plan requires of the whole band replaces the usual one.
    const isStated = ofLevels.some((each) => each.zone === undefined && (each.band ?? band) === band);
    return KEPT_COVERAGE.slice(0, isStated ? 1 : undefined).map((each) => ({ ...each, band, line: -1 }));
  });
  const floors = stated
    .variant({ ...plan, requirements: [...usual, ...ofLevels] })
    .verdicts()
    .filter(({ requirement, passed }) => !passed || requirement.line < 0)
    .map(({ requirement, band, achieved }) => ({
      ...requirement,
      band,
      line: -1,
      share: Math.min(requirement.share, achieved - SLACK),
    }));
  return stated.variant({ ...plan, requirements: [...plan.requirements, ...floors] });
}
