import type { Control } from '../base';
import type { Coverage } from '../plan/coverage';
import type { Plan } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { criteriaText } from '../present/wording/criteria';
import { compare as compareCriteria, type BandComparison } from '../search';
import { bandToDraw, floorNamed } from './maps/map-choice';
import { assumptions } from './notes';
import { runJob, type Operation } from './operation';
import { COMMON, option, wholeNumberIn } from './options';
import type { SimulateInput } from './published';
import { drawn, type Picture } from './render';

interface Input extends Pick<SimulateInput, 'carrierSense'> {
  runs?: number;
  seed?: number;
  /** Also draws the paper's two maps, of `floor` and `band`. */
  draw?: 'svg' | 'png';
  floor?: string;
  band?: Band;
}

/** The paper's Table II. */
export const compare: Operation<Input, { bands: BandComparison[]; picture?: Picture }, object> = {
  options: {
    runs: {
      ...option(wholeNumberIn(1, 10_000), 'count', "runs of each of the paper's searches"),
      default: 10,
    },
    seed: COMMON.seed,
    carrierSense: COMMON.carrierSense,
    floor: COMMON.floor,
    band: COMMON.band,
  },
  job: runSearches,
  async run(session, { runs, seed, draw, ...choice }, context) {
    const { plan } = session;
    const [floor, band] = [floorNamed(plan, choice.floor), bandToDraw(plan, choice.band)];
    const { coverage } = session.analysis({}, context);
    const bands = await runJob(runSearches, { plan, coverage, runs, seed }, context);
    if (!draw) return { bands };
    const rows = bands.find((each) => each.band === band)?.rows ?? [];
    const figures = rows.filter(({ method }) => method === 'reference' || method === 'qos');
    const layers = figures.map(({ best }) => ({ kind: 'sinr' as const, channels: best }));
    const rendering = { request: { floor, band, layers }, titles: figures.map(({ label }) => label) };
    return { bands, picture: await drawn(session, rendering, draw === 'png', context) };
  },
  answer({ bands, picture }, session, { runs }) {
    const carrierSense = session.plan.carrierSenseDbm;
    return {
      notes: [...assumptions(session), ...(picture?.notes ?? [])],
      lines: criteriaText(bands, carrierSense),
      json: { runs, carrierSense, bands },
      content: picture?.png ?? picture?.svg,
    };
  },
};

function runSearches(
  { plan, coverage, ...options }: { plan: Plan; coverage: Coverage } & Pick<Input, 'runs' | 'seed'>,
  control: Control,
): BandComparison[] {
  return compareCriteria(plan, coverage, { ...options, control });
}
