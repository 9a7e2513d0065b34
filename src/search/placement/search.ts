import { Random } from '../random';
import type { Aim } from './aims';
import { Balance } from './balance';
import { addCapacity, capacityShortfall } from './capacity';
import { ofLoad } from './demands';
import type { EquipOptions } from './equip';
import { fewest } from './fewest';
import { leastMargin } from './goal';
import { Ladder } from './ladder';
import { Mover } from './mover';
import type { Site } from './site';
import { equipped, type EquippedChoice } from './top-up';

/** Against risk, a round adds this share of the access points, and at least one. */
const GROWTH = 0.02;

/** The search for one aim. It starts with the fewest that meet the goals on levels. */
export class PlacementSearch {
  /** No fewer of the candidates meet those goals. */
  readonly atLeast: number;
  private readonly found: number;
  private ladder: Ladder;
  private readonly balancing?: { balance: Balance; mover: Mover };

  constructor(
    private readonly site: Site,
    private readonly aim: Aim,
    private readonly seed: number,
    private readonly cancelled: () => boolean,
    improved: (chosen: number[]) => void,
  ) {
    const { placing, risk } = aim;
    improved(placing.chosen);
    const { chosen, atLeast } = fewest(placing, placing.chosen, new Random(seed), { cancelled, improved });
    this.ladder = new Ladder(aim, site.places, chosen, seed, cancelled);
    let found = chosen.length;
    // The ladder's search sometimes meets the goals with fewer than `fewest` found.
    while (found > atLeast && !cancelled() && leastMargin(placing.goals, this.ladder.at(found - 1)) >= 0)
      found--;
    [this.atLeast, this.found] = [atLeast, found];
    if (!site.demands.some(ofLoad)) return;
    const balance = new Balance(site, risk);
    this.balancing = { balance, mover: new Mover(site.places, placing, balance, cancelled) };
  }

  /** The fewest that meet the goals as they were found, without a search for more margin. */
  get bare(): number[] {
    return this.ladder.at(this.found);
  }

  /** The best places for levels alone. Without `count`, the fewest that leave no risk that is worth mending. */
  forLevels(count?: number): number[] {
    const { placing, risk } = this.aim;
    let chosen = this.ladder.polished(count ?? this.found);
    if (!risk || count !== undefined) return chosen;
    const mover = new Mover(this.site.places, placing, risk, this.cancelled);
    while (risk.lackingM2(chosen) > 0 && !this.cancelled()) {
      const more = mover.resized(chosen, Math.ceil((1 + GROWTH) * chosen.length) || 1);
      if (more.length === chosen.length || !risk.isWorthwhile(chosen, more)) break;
      chosen = this.ladder.cabled(more);
    }
    return chosen;
  }

  /** Shares out the users where they lack something. `mayAdd`: with more access points, if that is worth it. */
  forUsers(start: EquippedChoice, mayAdd: boolean, options: EquipOptions): EquippedChoice {
    if (!this.balancing || capacityShortfall(start.network) === 0) return start;
    const { balance, mover } = this.balancing;
    if (mayAdd) return addCapacity(this.site, balance, mover, start, options);
    const even = equipped(this.site, mover.resized(start.chosen, start.chosen.length), options);
    return capacityShortfall(even.network) < capacityShortfall(start.network) ? even : start;
  }

  restartFrom(chosen: number[]): void {
    this.ladder = new Ladder(this.aim, this.site.places, chosen, this.seed, this.cancelled);
  }

  /** Another number of access points, or as many as fit. `isForUsers`: moved from `near` to share the users evenly. */
  resized(near: number[], count: number, isForUsers: boolean): number[] {
    const even = isForUsers ? this.balancing?.mover.resized(near, count) : undefined;
    return even?.length === count ? even : this.ladder.at(count);
  }
}
