import type { Retuning } from '../../plan/change';
import type { Band } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import { retuned } from '../../evaluation';
import type { SetOf } from '../channels/problem';
import { WORTHWHILE, type Preference } from './preference';
import { settingOf } from './settings';
import type { Trial } from './trial';
import type { TrialSearch } from './trial-search';

/** Where only some radios may change, their power stays this near to that of the others. */
const MOST_STEP_DB = 3;

/** Under a limit on changes: the radio that gains most takes another channel, or settings near those of `ideal`. */
export function stepwise(
  search: TrialSearch,
  preference: Preference,
  start: Trial,
  ideal: Trial,
  bands: Band[],
): { best: Trial; isUnfinished: boolean } {
  search.doing = 'Choosing the radios to change';
  const setOf: SetOf = (band) => search.setIn(ideal, band);
  const moves = [
    ...search.movesOf(start, bands, setOf),
    ...ideal.changes.flatMap((change) => towards(search, start, change, setOf)),
  ];
  let [best, isUnfinished] = [start, false];
  for (let left = search.maxChanges; left > 0 && !search.isStopped; left--) {
    const done = search.budget.stage(0.9 / left);
    const [base, taken] = [best, new Set(best.changed)];
    for (const move of search.random.shuffled(moves.filter(({ radio }) => !taken.has(radio)))) {
      isUnfinished ||= done() >= 1;
      if (done() >= 1) break;
      const isLast = move.off && ourRadios(base.plan, base.asWritten(move.radio).band).length === 1;
      const trial = isLast ? undefined : search.moved(base, move);
      if (
        trial &&
        preference.isBetter(trial, best, best === base ? WORTHWHILE.single / ourRadios(base.plan).length : 0)
      )
        best = trial;
    }
    if (best === base && done() < 1) break;
  }
  return { best, isUnfinished };
}

function towards(
  search: TrialSearch,
  { plan }: Trial,
  { radio: name, widthMhz, powerDbm, off }: Retuning,
  setOf: SetOf,
): Retuning[] {
  if (off) return [{ radio: name, off }];
  const radio = search.written.asWritten(name);
  if (widthMhz === undefined && powerDbm === undefined) return [];
  const nearDbm = Math.max(
    radio.powerDbm - MOST_STEP_DB,
    Math.min(radio.powerDbm + MOST_STEP_DB, powerDbm ?? radio.powerDbm),
  );
  const setting = settingOf(
    plan,
    radio,
    widthMhz,
    search.options.tune?.includes('power') ? nearDbm : undefined,
  );
  const [tuned] = ourRadios(retuned(search.written.plan, [setting])).filter((each) => each.name === name);
  return search.channelsFor(tuned, setOf(tuned.band)).map((channel) => ({ ...setting, channel }));
}
