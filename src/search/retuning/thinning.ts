import type { Band } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import { precedes } from '../channels/descent';
import type { Preference } from './preference';
import { freeRadios } from './settings';
import type { Trial } from './trial';
import type { TrialSearch } from './trial-search';

/** One radio fewer gains little until the others have new channels, so they go in this many lots. */
const LOTS = 6;

/** The band with one more lot of radios off each time, until the rest are needed or have a channel each. */
export function* everFewer(
  search: TrialSearch,
  preference: Preference,
  start: Trial,
  band: Band,
): Generator<Trial> {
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
