import { sum, UNCONTROLLED } from '../../base';
import { bandModel } from '../../evaluation/band-model';
import type { Downlink } from '../../evaluation/downlink';
import type { Coverage } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import { servedBands } from '../../plan/radios';
import { Random } from '../random';
import { defaultWork } from './default-search';
import { problemOf, type ChannelProblem, type SetOf } from './problem';
import type { BandOptimization, RadioChange, SearchOptions, SearchOutcome } from './results';
import { solve } from './solve';

/** The best channels by the criterion alone, in every band that the plan serves. */
export function bestChannels(
  plan: Plan,
  coverage: Coverage,
  options: SearchOptions,
  setOf: SetOf,
): SearchOutcome {
  const { search = 'auto', seed = 1, seconds, maxChanges, effort, control = UNCONTROLLED } = options;
  const startMs = performance.now();
  const planned = { ...plan, criterion: options.criterion ?? plan.criterion };
  const models = servedBands(plan).map((band) => bandModel(planned, coverage, band));
  const groups = maxChanges === undefined || models.length === 0 ? models.map((model) => [model]) : [models];
  const problems = groups.map((group) => problemOf(group, { maxChanges, effort, setOf }));
  const works = problems.map(defaultWork);
  const totalWork = sum(works);

  const bands: BandOptimization[] = [];
  const changes: RadioChange[] = [];
  problems.forEach((problem, index) => {
    const [workLeft, work] = [sum(works.slice(index)), works[index]];
    const keepGoing = (fraction: number, bestValue: number): boolean => {
      const done = (totalWork - workLeft + fraction * work) / totalWork;
      control.progress(done, describeCost(problem, bestValue));
      return !control.cancelled();
    };
    const secondsLeft = seconds === undefined ? undefined : seconds - (performance.now() - startMs) / 1000;
    const ownSeconds = secondsLeft && (secondsLeft * work) / workLeft;
    const solved = solve(problem, new Random(seed), keepGoing, search, ownSeconds);
    const { downlinks, before, after, ...outcome } = solved;
    downlinks.forEach((downlink, at) => {
      const { band, criterion } = downlink;
      bands.push({ band, criterion, before: before[at], after: after[at], ...outcome });
      changes.push(...changesOf(downlink));
    });
  });
  return {
    bands,
    changes,
    decidingLines: [],
    cancelled: control.cancelled(),
    searchMs: performance.now() - startMs,
  };
}

function changesOf({ transmitters, channels }: Downlink): RadioChange[] {
  return transmitters.flatMap(({ radio: { name, channel: previous } }, index) => {
    const channel = channels[index];
    return channel === undefined || channel === previous ? [] : { radio: name, channel, previous };
  });
}

/** Such as "2.4GHz: best so far 1.25% jammed". Bands that are searched together give their mean. */
function describeCost({ bands }: ChannelProblem, value: number): string {
  const names = bands.map(({ band }) => band).join(', ');
  const percent = `${((100 * Math.max(0, value)) / bands.length).toFixed(2)}%`;
  const wording = {
    qos: `${percent} jammed`,
    throughput: `${percent} of the throughput lost`,
    reference: `a reference cost of ${Number(value.toFixed(1))}`,
  };
  return `${names}: best so far ${wording[bands[bands.length - 1].criterion]}`;
}
