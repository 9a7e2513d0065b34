import type { Antenna, AntennaPattern, Plan } from './plan';

/** A parabolic lobe that is 3 dB down at the edges of its beam, and at most `floorDb` down. */
function lobe(beamwidthDeg: number, floorDb: number): number[] {
  return Array.from({ length: 360 }, (_, degrees) => {
    const offAxis = Math.min(degrees, 360 - degrees);
    return Math.min(12 * (offAxis / beamwidthDeg) ** 2, floorDb);
  });
}

const EVEN = new Array<number>(360).fill(0);
const ISOTROPIC_PATTERN: AntennaPattern = { peakGainDbi: 0, horizontalDb: EVEN, verticalDb: EVEN };

export function builtInPatterns(): Map<string, AntennaPattern> {
  const doughnut = lobe(70, 10).map((db, degrees, cut) => Math.min(db, cut[(degrees + 180) % 360]));
  return new Map([
    ['isotropic', ISOTROPIC_PATTERN],
    ['omni', { peakGainDbi: 3, horizontalDb: EVEN, verticalDb: doughnut }],
    ['patch', { peakGainDbi: 8, horizontalDb: lobe(75, 18), verticalDb: lobe(70, 18) }],
    ['sector', { peakGainDbi: 12, horizontalDb: lobe(60, 25), verticalDb: lobe(30, 25) }],
  ]);
}

/** A pattern whose file could not be read counts as isotropic. */
export function patternOf(plan: Plan, antenna: Antenna): AntennaPattern {
  return plan.antennaPatterns.get(antenna.pattern) ?? ISOTROPIC_PATTERN;
}

export function peakGainDbi(plan: Plan, antenna: Antenna): number {
  return antenna.gainDbi ?? patternOf(plan, antenna).peakGainDbi;
}

/** A pattern that falls this far somewhere around the horizon has a front. */
const DIRECTIONAL_DB = 10;

export function isDirectional({ horizontalDb }: AntennaPattern): boolean {
  return Math.max(...horizontalDb) >= DIRECTIONAL_DB;
}

/** dBi towards a point that lies `east`, `north` and `up` of the antenna. */
export type AntennaGain = (east: number, north: number, up: number) => number;

const RADIANS = Math.PI / 180;

function cutAt(cutDb: number[], degrees: number): number {
  const whole = Math.floor(degrees + 360) | 0;
  const belowDb = cutDb[whole % 360];
  return belowDb + (cutDb[(whole + 1) % 360] - belowDb) * (degrees + 360 - whole);
}

/** Adds the pattern's two cuts, blending the vertical one from front to back. Undefined if it is even. */
export function antennaGain(plan: Plan, antenna: Antenna): AntennaGain | undefined {
  const { horizontalDb, verticalDb } = patternOf(plan, antenna);
  const deepestDb = Math.max(...horizontalDb, ...verticalDb);
  if (deepestDb === 0) return undefined;
  const peakDbi = peakGainDbi(plan, antenna);
  // The cuts cross straight ahead. What both say is lost there is one loss, not two.
  const crossingDb = Math.min(horizontalDb[0], verticalDb[0]);
  const isRound = horizontalDb.every((lossDb) => lossDb === horizontalDb[0]);
  const [sinDirection, cosDirection] = [Math.sin, Math.cos].map((of) => of(antenna.directionDeg * RADIANS));
  const [sinTilt, cosTilt] = [Math.sin, Math.cos].map((of) => of(antenna.tiltDeg * RADIANS));
  return (east, north, up) => {
    const level = east * sinDirection + north * cosDirection;
    const right = east * cosDirection - north * sinDirection;
    const ahead = level * cosTilt - up * sinTilt;
    const below = -level * sinTilt - up * cosTilt;
    const range = Math.sqrt(ahead * ahead + right * right);
    const downDeg = Math.atan2(below, range) / RADIANS;
    const front = range > 0 ? (1 + ahead / range) / 2 : 1;
    // The horizontal cut already holds the step from front to back.
    const behindDb = cutAt(verticalDb, 180 - downDeg) - verticalDb[180] + verticalDb[0];
    const verticalLossDb = front * cutAt(verticalDb, downDeg) + (1 - front) * behindDb;
    const aroundDb = isRound ? horizontalDb[0] : cutAt(horizontalDb, Math.atan2(right, ahead) / RADIANS);
    const lossDb = aroundDb + verticalLossDb - crossingDb;
    return peakDbi - Math.max(0, Math.min(lossDb, deepestDb));
  };
}
