// Of the designs with the same number of access points, the one that needs the fewest new cables.
import { anneal, HOT, type Effort } from './anneal';
import { Cover } from './cover';
import type { Placing } from './goal';

export function countPreferred({ preferred }: Placing, chosen: number[]): number {
  return chosen.filter((candidate) => preferred?.has(candidate)).length;
}

/** `start` meets the goals, and so does the result. */
export function onPreferred(placing: Placing, start: number[], effort: Effort): number[] {
  const { preferred = new Set() } = placing;
  const most = Math.min(start.length, preferred.size);
  if (countPreferred(placing, start) === most) return start;

  // Moves of one access point at a time seldom find the design in which all have a cable.
  const cabled = new Cover(placing);
  for (const candidate of cabled.blocked.keys()) if (!preferred.has(candidate)) cabled.blocked[candidate]++;
  cabled.fill(-1, start.length);
  anneal(cabled, { ...effort, heat: HOT }, () => false);
  if (cabled.shortfall === 0 && cabled.chosen.length === start.length) return cabled.chosen;

  let best = start;
  const cover = new Cover(placing, start);
  anneal(cover, { ...effort, favoured: preferred }, () => {
    if (countPreferred(placing, cover.chosen) > countPreferred(placing, best)) best = [...cover.chosen];
    return countPreferred(placing, best) < most;
  });
  return best;
}
