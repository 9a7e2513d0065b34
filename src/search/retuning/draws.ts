import type { Crowd } from '../../evaluation/load/crowd';
import { Random } from '../random';

/** In all draws together. */
const DRAWN_USERS = 1500;
const LEAST_DRAWS = 4;

/**
 * Ways in which the `users` of a crowd's one group might really stand: whole people, so that one radio is crowded and
 * another silent. An even spread keeps every radio busy, and so underrates wide channels. Each crowd of the same
 * cells gets the same draws, and together they cover the area evenly.
 */
export function drawsOf(crowd: Crowd, users: number): Crowd[] {
  const [{ first, cells, parties, perM2 }] = crowd.groups;
  if (cells.length === 0) return [crowd];
  const draws = Math.max(LEAST_DRAWS, Math.round(DRAWN_USERS / users));
  const spots: number[] = [];
  let due = 0.5;
  cells.forEach((cell, spot) => {
    due += draws * perM2 * crowd.coverage.cells.areaM2[cell];
    for (; due >= 1; due--) spots.push(spot);
  });

  const dealt = new Random(1).shuffled(spots);
  return Array.from({ length: draws }, (_, draw) => {
    const own = dealt.slice(draw * users, (draw + 1) * users);
    const afterClients = (
      byParty: number[],
      of = (spot: number): number => byParty[parties[spot]],
    ): number[] => [...byParty.slice(0, first), ...own.map(of)];
    return {
      ...crowd,
      place: afterClients(crowd.place, (spot) => cells[spot]),
      count: afterClients(crowd.count, () => 1),
      demandMbps: afterClients(crowd.demandMbps),
      band: afterClients(crowd.band),
      server: afterClients(crowd.server),
      groups: [],
    };
  });
}
