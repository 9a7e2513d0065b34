import { mean, partOf, standardDeviation, throwIfCancelled, UNCONTROLLED, type Control } from '../../base';
import { bandModel, writtenChannels, type BandModel } from '../../evaluation/band-model';
import { downlinkOf, type Downlink } from '../../evaluation/downlink';
import { totalCost, totalsOf } from '../../evaluation/figures';
import type { Coverage } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import type { Criterion } from '../../plan/radio-terms';
import { servedBands } from '../../plan/radios';
import { Random } from '../random';
import type { KeepGoing } from './cost';
import { criterionCost } from './criterion-cost';
import { paperTabu } from './paper-tabu';
import { problemOf } from './problem';
import type { BandComparison, CompareOptions, ComparisonRow, Spread } from './results';
import { downlinksOf, solve } from './solve';

type Method = ComparisonRow['method'];

const LABELS: Record<Method, string> = {
  reference: "Reference criterion, paper's search",
  qos: "QoS criterion, paper's search",
  written: 'Plan as written',
  'non-overlapping': 'Non-overlapping channels',
  default: 'Default search',
};

/** The paper's Table II for each band, and three rows more. */
export function compare(plan: Plan, coverage: Coverage, options: CompareOptions = {}): BandComparison[] {
  const { runs = 10, seed = 1, control = UNCONTROLLED } = options;
  return servedBands(plan).map((band, index, bands) => {
    const model = bandModel(plan, coverage, band);
    const [from, span] = [index / bands.length, 1 / bands.length];
    const part = (start: number, end: number): Control =>
      partOf(control, from + start * span, from + end * span);
    const rows = [
      paperRow(model, 'reference', runs, seed, part(0, 0.05)),
      paperRow(model, 'qos', runs, seed, part(0.05, 0.7)),
      rowOf('written', [downlinkOf(model, writtenChannels(model))], false),
      searchRow(model, 'non-overlapping', seed, part(0.7, 0.85)),
      searchRow(model, 'default', seed, part(0.85, 1)),
    ];
    return { band, rows };
  });
}

function paperRow(
  model: BandModel,
  criterion: Method & Criterion,
  runs: number,
  seed: number,
  control: Control,
): ComparisonRow {
  const problem = problemOf([{ ...model, criterion }]);
  const cost = criterionCost(problem);
  const plans = Array.from({ length: runs }, (_, run) => {
    const message = `${model.band}: ${LABELS[criterion]}, run ${run + 1} of ${runs}`;
    const keepGoing = reporter(partOf(control, run / runs, (run + 1) / runs), message);
    return downlinksOf(problem, paperTabu(problem, cost, new Random(seed + run), keepGoing).tuning)[0];
  });
  return rowOf(criterion, plans, false);
}

function searchRow(model: BandModel, method: Method, seed: number, control: Control): ComparisonRow {
  const problem = problemOf([model], {
    setOf: (band) => (method === 'non-overlapping' && band === '2.4GHz' ? 'usual' : 'any'),
  });
  const keepGoing = reporter(control, `${model.band}: ${LABELS[method]}`);
  const { downlinks, provenOptimal } = solve(problem, new Random(seed), keepGoing, 'auto');
  return rowOf(method, downlinks, provenOptimal);
}

function reporter(control: Control, message: string): KeepGoing {
  return (fraction) => {
    throwIfCancelled(control);
    control.progress(fraction, message);
    return true;
  };
}

function rowOf(method: Method, plans: Downlink[], provenOptimal: boolean): ComparisonRow {
  const figures = plans.map(totalsOf);
  const best = figures.reduce((a, b) => (totalCost([b]) < totalCost([a]) ? b : a));
  const { transmitters } = plans[0];
  return {
    method,
    label: LABELS[method],
    runs: plans.length,
    referenceCost: spreadOf(figures.map(({ referenceCost }) => referenceCost)),
    jammed: spreadOf(figures.map(({ jammed }) => jammed)),
    sinrAbove10: spreadOf(figures.map(({ sinrAbove10 }) => sinrAbove10)),
    throughputLoss: spreadOf(figures.map(({ throughputLoss }) => throughputLoss)),
    provenOptimal,
    best: best.radios.flatMap(({ name, channel }, index) =>
      channel === undefined || transmitters[index].neighbour ? [] : { radio: name, channel },
    ),
  };
}

function spreadOf(values: number[]): Spread {
  const sampleCorrection = Math.sqrt(values.length / Math.max(1, values.length - 1));
  return { mean: mean(values), deviation: standardDeviation(values) * sampleCorrection };
}
