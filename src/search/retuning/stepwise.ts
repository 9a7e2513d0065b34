import type { Retuning } from '../../plan/change';
import type { Band } from '../../plan/radio-terms';
import { ourRadios } from '../../plan/radios';
import { retuned } from '../../evaluation';
import type { SetOf } from '../channels/problem';
import { WORTHWHILE, type Preference } from './preference';
import { settingOf } from './settings';
import type { Trial } from './trial';
import type { Workshop } from './workshop';

/** Where only some radios may change, their power stays this near to that of the others. */
const MOST_STEP_DB = 3;

/** Under a limit on changes: the radio that gains most takes another channel, or settings near those of `ideal`. */
export function stepwise(
  workshop: Workshop,
  preference: Preference,
  start: Trial,
  ideal: Trial,
  bands: Band[],
): { best: Trial; isUnfinished: boolean } {
  workshop.doing = 'Choosing the radios to change';
  const setOf: SetOf = (band) => workshop.setIn(ideal, band);
  const moves = [
    ...workshop.movesOf(start, bands, setOf),
    ...ideal.changes.flatMap((change) => towards(workshop, start, change, setOf)),
  ];
  let [best, isUnfinished] = [start, false];
  for (let left = workshop.maxChanges; left > 0 && !workshop.isStopped; left--) {
    const done = workshop.budget.stage(0.9 / left);
    const [base, taken] = [best, new Set(best.changed)];
    for (const move of workshop.random.shuffled(moves.filter(({ radio }) => !taken.has(radio)))) {
      isUnfinished ||= done() >= 1;
      if (done() >= 1) break;
      const isLast = move.off && ourRadios(base.plan, base.asWritten(move.radio).band).length === 1;
      const trial = isLast ? undefined : workshop.moved(base, move);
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
  workshop: Workshop,
  { plan }: Trial,
  { radio: name, widthMhz, powerDbm, off }: Retuning,
  setOf: SetOf,
): Retuning[] {
  if (off) return [{ radio: name, off }];
  const radio = workshop.written.asWritten(name);
  if (widthMhz === undefined && powerDbm === undefined) return [];
  const nearDbm = Math.max(
    radio.powerDbm - MOST_STEP_DB,
    Math.min(radio.powerDbm + MOST_STEP_DB, powerDbm ?? radio.powerDbm),
  );
  const setting = settingOf(
    plan,
    radio,
    widthMhz,
    workshop.options.tune?.includes('power') ? nearDbm : undefined,
  );
  const [tuned] = ourRadios(retuned(workshop.written.plan, [setting])).filter((each) => each.name === name);
  return workshop.channelsFor(tuned, setOf(tuned.band)).map((channel) => ({ ...setting, channel }));
}
