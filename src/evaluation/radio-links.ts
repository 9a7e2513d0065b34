import { fromDb, sum } from '../base';
import { antennaGain, patternOf, peakGainDbi, type AntennaGain } from '../plan/antennas';
import type { Reach } from '../plan/coverage';
import type { HeardRadio } from '../plan/measurements';
import type { Plan } from '../plan/plan';
import type { PlacedRadio } from '../plan/radios';

/** In place of the index of an access point. */
export const UNPLACED = -1;

/** A radio's antenna, and where it hangs in the building. */
export interface Mount {
  x: number;
  y: number;
  /** Above the lowest floor. */
  z: number;
  peakGain: number;
  /** Absent where the pattern is even. */
  pattern?: AntennaGain;
  /** How far the pattern falls around the horizon. */
  depthDb: number;
}

interface LinkEnd {
  accessPointIndex: number;
  reach: Reach;
  mount: Mount;
}

export function mountOf(plan: Plan, { radio: { antenna }, accessPoint }: PlacedRadio): Mount {
  const pattern = antennaGain(plan, antenna);
  return {
    ...accessPoint.at,
    z: levelOfFloorM(plan, accessPoint.floor) + accessPoint.heightM,
    peakGain: fromDb(peakGainDbi(plan, antenna)),
    pattern,
    depthDb: pattern ? Math.max(...patternOf(plan, antenna).horizontalDb) : 0,
  };
}

/** A measured neighbour is put where it was loudest. That place is used only for sorting, never for a link. */
export function mountOfHeard(plan: Plan, { levelsDbm }: HeardRadio): Mount {
  const loudest = levelsDbm.reduce((best, levelDbm, scan) => (levelDbm > levelsDbm[best] ? scan : best), 0);
  const { floor = 0, x = 0, y = 0 } = plan.measurements?.scans[loudest] ?? {};
  return { x, y, z: levelOfFloorM(plan, floor), peakGain: 1, depthDb: 0 };
}

export function levelOfFloorM({ floors }: Plan, floor: number): number {
  return sum(floors.slice(0, floor).map(({ heightM }) => heightM));
}

/**
 * The power gain from one radio to another, through both antennas. A field holds only its own antenna, so by
 * reciprocity that of the more directional end is taken, and the other end's pattern counts along the direct line.
 */
export function linkGain(sender: LinkEnd, receiver: LinkEnd): number {
  if (sender.accessPointIndex === UNPLACED) return gainFromHeard(sender, receiver);
  if (receiver.accessPointIndex === UNPLACED) return gainFromHeard(receiver, sender);
  const reversed = receiver.mount.depthDb > sender.mount.depthDb;
  const solved = reversed ? receiver : sender;
  const other = reversed ? sender : receiver;
  return solved.reach.toAccessPoints[other.accessPointIndex] * gainTowards(other.mount, solved.mount);
}

/** Its direction is unknown, so no antenna counts. Two such radios hear each other as well as any of ours hears both. */
function gainFromHeard({ reach: { toAccessPoints } }: LinkEnd, other: LinkEnd): number {
  if (other.accessPointIndex !== UNPLACED) return toAccessPoints[other.accessPointIndex];
  return toAccessPoints.reduce(
    (most, gain, at) => Math.max(most, Math.min(gain, other.reach.toAccessPoints[at])),
    0,
  );
}

function gainTowards({ x, y, z, pattern, peakGain }: Mount, to: Mount): number {
  return pattern ? fromDb(pattern(to.x - x, to.y - y, to.z - z)) : peakGain;
}
