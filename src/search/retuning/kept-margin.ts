import { cached } from '../../base';
import type { Analysis } from '../../evaluation';
import { setsLevel } from '../../evaluation/level';
import { sharesWithMargin } from '../../evaluation/on-site/margin';
import { MOST_MISS } from '../../evaluation/on-site/outlook';
import { darkRooms } from '../../evaluation/on-site/rooms';
import { SHARE_TOLERANCE } from '../../evaluation/parts';
import { withOutlook } from '../../evaluation/requirements';
import { ourRadios } from '../../plan/radios';

/** The margin that passing requirements have against errors of the model. Tuning must not reduce it. */
export class KeptMargin {
  /** By result: its figures for each setting of its band that has been seen. */
  private readonly known = new Map<string, number[]>();

  constructor(private readonly written: Analysis) {}

  /** Whether a plan with other settings has less of it, for the result of that index. */
  isSpent(analysis: Analysis, index: number): boolean {
    const had = this.figuresOf(this.written.lawful(), index);
    return this.figuresOf(analysis.lawful(), index).some((figure, at) => figure < had[at] - SHARE_TOLERANCE);
  }

  /** The figures of a requirement's margin. Higher is better, and each is capped at what the requirement needs. */
  private figuresOf(analysis: Analysis, index: number): number[] {
    const result = analysis.verdicts()[index];
    const { requirement, band } = result;
    if (!band || requirement.line < 0 || !setsLevel(requirement)) return [];
    // Channels change no level, and most trials change only those.
    const key = [
      index,
      ...ourRadios(analysis.plan, band).flatMap(({ powerDbm, widthMhz, name }) => [name, powerDbm, widthMhz]),
    ].join();
    const { share } = requirement;
    return cached(this.known, key, () => [
      ...sharesWithMargin(analysis, requirement, band).map((each) => Math.min(share, each)),
      Math.min(share - MOST_MISS, withOutlook(analysis.band(band), result).expected ?? 1),
      -darkRooms(analysis, requirement, band).length,
    ]);
  }
}
