// The jammed area that each search leaves, and its time. Coverage is computed beforehand.
import { writtenChannels } from '../src/evaluation/band-model';
import { downlinkOf } from '../src/evaluation/downlink';
import { totalsOf } from '../src/evaluation/figures';
import { median, rounded, timeMs } from './measure';
import { annealed, covered, percent, searched, type Outcome } from './searches/covered';
import { dsatur } from './searches/dsatur';
import { leastCongested } from './searches/least-congested';

const RUNS_BY_PLAN = { lab: 5, office: 5, huge: 1 };

export async function run(): Promise<void> {
  for (const [name, runs] of Object.entries(RUNS_BY_PLAN)) {
    const model = covered(name);
    const rows: Record<string, object> = {};
    const measure = (method: string, search: (seed: number) => Outcome): number => {
      const outcomes: Outcome[] = [];
      const seconds =
        median(Array.from({ length: runs }, (_, seed) => timeMs(() => outcomes.push(search(seed + 1))))) /
        1000;
      const jammed = outcomes.map((outcome) => percent(outcome.jammed));
      rows[method] = {
        'jammed, %': median(jammed),
        'worst, %': Math.max(...jammed),
        seconds: rounded(seconds),
        proven: outcomes.every((outcome) => outcome.provenOptimal === true),
      };
      return seconds;
    };
    measure('as written', () => totalsOf(downlinkOf(model, writtenChannels(model))));
    const seconds = measure('default', (seed) => searched(model, { seed }));
    measure('default on 1, 6, 11', (seed) => searched(model, { seed, nonOverlapping: true }));
    measure("the paper's tabu", (seed) => searched(model, { seed, search: 'paper' }));
    measure('annealing, for as long', (seed) => annealed(model, seed, seconds));
    measure('least congested of 1, 6, 11', (seed) =>
      totalsOf(downlinkOf(model, leastCongested(model, [1, 6, 11], seed))),
    );
    measure('least congested of 1, 5, 9, 13', (seed) =>
      totalsOf(downlinkOf(model, leastCongested(model, [1, 5, 9, 13], seed))),
    );
    measure('DSATUR on 1, 6, 11', () => totalsOf(downlinkOf(model, dsatur(model))));
    console.log(`${name}.wlan, median of ${runs}`);
    console.table(rows);
  }
}
