import type { Antenna, AntennaPattern, Plan } from './plan';

/** A parabolic lobe that is 3 dB down at the edges of its beam, and at most `floorDb` down. */
function lobe(beamwidthDeg: number, floorDb: number): number[] {
  return Array.from({ length: 360 }, (_, degrees) => {
    const offAxis = Math.min(degrees, 360 - degrees);
    return Math.min(12 * (offAxis / beamwidthDeg) ** 2, floorDb);
  });
}

function even(): number[] {
  return new Array<number>(360).fill(0);
}

export function builtInPatterns(): Map<string, AntennaPattern> {
  const doughnut = lobe(70, 10).map((db, degrees, cut) => Math.min(db, cut[(degrees + 180) % 360]));
  return new Map([
    ['isotropic', { peakGainDbi: 0, horizontalDb: even(), verticalDb: even() }],
    ['omni', { peakGainDbi: 3, horizontalDb: even(), verticalDb: doughnut }],
    ['patch', { peakGainDbi: 8, horizontalDb: lobe(75, 18), verticalDb: lobe(70, 18) }],
    ['sector', { peakGainDbi: 12, horizontalDb: lobe(60, 25), verticalDb: lobe(30, 25) }],
  ]);
}

/** A pattern whose file could not be read counts as isotropic. */
export function patternOf(plan: Plan, antenna: Antenna): AntennaPattern {
  return (
    plan.antennaPatterns.get(antenna.pattern) ?? { peakGainDbi: 0, horizontalDb: even(), verticalDb: even() }
  );
}

export function peakGainDbi(plan: Plan, antenna: Antenna): number {
  return antenna.gainDbi ?? plan.antennaPatterns.get(antenna.pattern)?.peakGainDbi ?? 0;
}

/** A pattern that falls this far somewhere around the horizon has a front. */
const DIRECTIONAL_DB = 10;

export function isDirectional({ horizontalDb }: AntennaPattern): boolean {
  return Math.max(...horizontalDb) >= DIRECTIONAL_DB;
}
