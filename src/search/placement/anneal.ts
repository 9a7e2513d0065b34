import type { Random } from '../random';
import type { Cover } from './cover';

/** In units of what one access point covers on average. From `WARM`, a good design keeps its rough shape. */
export const HOT = 0.04;
export const WARM = 0.018;
const COLD = 0.006;
/** In temperatures: what a cell that is left out gains with each sweep. */
const STRESS = 0.1;
/** In temperatures: a candidate this far below the best is never drawn. */
const NEGLIGIBLE = 9;
/** In units of what one access point covers on average: what a favoured candidate gains. */
const FAVOUR = 0.1;

export interface Effort {
  /** The first temperature. */
  heat: number;
  /** How often each access point is taken up and put down, on average. */
  sweeps: number;
  /** Cuts the sweeps short, and cools faster for it. */
  mostWork: number;
  /** See `Cover.stress`. It changes the weights, so use it only where all that matters is whether the goals are met. */
  stresses?: boolean;
  /** These are drawn more often. */
  favoured?: Set<number>;
  /** An access point on one of these moves only to another of them. */
  kept?: Set<number>;
  random: Random;
  cancelled(): boolean;
}

/**
 * Simulated annealing with a heat bath: an access point is taken up, and put down anywhere with a chance that grows
 * exponentially with what it brings there. `onMet` is called whenever all goals are met, and answers whether to go on.
 * The cover is left at the least shortfall since the last such call.
 */
export function anneal(cover: Cover, effort: Effort, onMet: () => boolean): void {
  const { heat, sweeps, mostWork, random, favoured = [], kept } = effort;
  const [steps, startWork] = [sweeps * cover.chosen.length, cover.work];
  let best = { shortfall: Infinity, chosen: [...cover.chosen] };
  for (let step = 0; ; step++) {
    // Repeats while `onMet` removes an access point and the goals are still met.
    let count = Infinity;
    while (cover.shortfall === 0 && cover.chosen.length < count) {
      count = cover.chosen.length;
      if (!onMet()) return;
      best.shortfall = Infinity;
    }
    const { shortfall, chosen } = cover;
    if (shortfall < best.shortfall) best = { shortfall, chosen: [...chosen] };
    const used = Math.max(step / steps, (cover.work - startWork) / mostWork);
    if (!(used < 1) || chosen.length === 0 || effort.cancelled()) break;
    const temperature = (heat * (COLD / heat) ** used * cover.scale) / chosen.length;
    if (effort.stresses && step % chosen.length === 0) cover.stress(STRESS * temperature);
    const favour = (FAVOUR * cover.scale) / chosen.length;
    const moved = random.pick(chosen);
    cover.relocate(moved, (benefits) => {
      if (kept?.has(moved))
        for (const other of benefits.keys()) if (!kept.has(other)) benefits[other] = -Infinity;
      for (const candidate of favoured) benefits[candidate] += favour;
      return draw(benefits, temperature, random);
    });
  }
  cover.moveTo(best.chosen);
}

/** The largest after adding Gumbel noise, which is a draw by exp(benefit / temperature). */
function draw(benefits: Float64Array, temperature: number, random: Random): number {
  let most = -Infinity;
  for (let candidate = 0; candidate < benefits.length; candidate++)
    if (benefits[candidate] > most) most = benefits[candidate];
  const least = most - NEGLIGIBLE * temperature;
  let [drawn, highest] = [0, -Infinity];
  for (let candidate = 0; candidate < benefits.length; candidate++) {
    if (benefits[candidate] < least) continue;
    const noisy = benefits[candidate] - temperature * Math.log(random.exponential());
    if (noisy > highest) [drawn, highest] = [candidate, noisy];
  }
  return drawn;
}
