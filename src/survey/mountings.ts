import { distance } from '../plan/geometry';
import type { Mounting } from '../plan/measurements';
import type { Plan } from '../plan/plan';
import { radiosOf, type PlacedRadio } from '../plan/radios';

/** A smaller move is taken to be a correction of the drawing. */
const SAME_PLACE_M = 0.25;
const SAME_AIM_DEG = 1;
/** A survey notes three decimals. */
const SAME_DB = 0.01;

export function mountingOf({ radio, accessPoint }: Pick<PlacedRadio, 'radio' | 'accessPoint'>): Mounting {
  const { name, band, powerDbm, antenna } = radio;
  const { floor, at, heightM } = accessPoint;
  return { radio: name, band, floor, at, heightM, powerDbm, antenna };
}

/** Of the radios that are on, by name. */
export function mountingsIn(plan: Plan): Map<string, Mounting> {
  return new Map(radiosOf(plan).map((placed) => [placed.radio.name, mountingOf(placed)]));
}

/** Whether the place and the antenna are the same, whatever the power. */
export function hangsAlike(a: Mounting, b: Mounting): boolean {
  const turnDeg = Math.abs(a.antenna.directionDeg - b.antenna.directionDeg) % 360;
  return (
    a.band === b.band &&
    a.floor === b.floor &&
    Math.hypot(distance(a.at, b.at), a.heightM - b.heightM) <= SAME_PLACE_M &&
    a.antenna.pattern === b.antenna.pattern &&
    Math.abs((a.antenna.gainDbi ?? 100) - (b.antenna.gainDbi ?? 100)) < SAME_DB &&
    Math.min(turnDeg, 360 - turnDeg) <= SAME_AIM_DEG &&
    Math.abs(a.antenna.tiltDeg - b.antenna.tiltDeg) <= SAME_AIM_DEG
  );
}

export function sendsAlike(a: Mounting, b: Mounting): boolean {
  return hangsAlike(a, b) && Math.abs(a.powerDbm - b.powerDbm) < SAME_DB;
}
