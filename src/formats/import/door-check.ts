// Doors are about as wide everywhere, so they show a scale that is wrong.
import { counted } from '../../base/counted';
import { rounded } from '../../base/rounding';
import { median } from '../../base/statistics';
import { distance } from '../../plan/geometry';
import type { TracedPage } from './sheets/reader';

export const LEAST_DOORS = 3;

/** As the middle one of a building. */
export function isLikelyDoor(widthM: number): boolean {
  return widthM >= 0.66 && widthM <= 1.25;
}

/** Adds a fact or a warning. `swingsM` are the widths of drawn swings, which are surer than traced doors. */
export function checkDoors(
  { structures, facts, warnings }: Pick<TracedPage, 'structures' | 'facts' | 'warnings'>,
  advice: string,
  swingsM: number[] = [],
): void {
  const tracedM = structures
    .filter(({ kind }) => kind === 'door')
    .map(({ points }) => distance(points[0], points[points.length - 1]));
  const doorsM = swingsM.length < LEAST_DOORS ? tracedM : swingsM;
  const doors = `${counted(doorsM.length, 'door(s)')} of about ${rounded(median(doorsM), 2)} m`;
  if (doorsM.length < LEAST_DOORS) facts.push('too few doors to check the scale');
  else if (isLikelyDoor(median(doorsM))) facts.push(`${doors} agree with the scale`);
  else warnings.push(`This scale gives ${doors}, which is unusual. ${advice}`);
}
