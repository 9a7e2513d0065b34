// How radios hang, and what a survey means for the plan as it is now.
import { distance } from '../plan/geometry';
import type { Anchor, Measurements, Mounting } from '../plan/measurements';
import type { Plan } from '../plan/plan';
import { radiosOf, type PlacedRadio } from '../plan/radios';
import type { Survey, WholeSurvey } from './survey';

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

/** Undefined where the survey neither anchors nor brings neighbours. */
export function measurementsOf(
  plan: Plan,
  { series, scans, neighbours }: WholeSurvey,
): Measurements | undefined {
  const present = mountingsIn(plan);
  const anchors = series.flatMap(({ radio, mounting, levels }): Anchor[] => {
    const asHung = mounting ?? present.get(radio);
    if (!asHung) return [];
    const { band, floor, at, heightM, powerDbm, antenna } = asHung;
    return [{ radio, band, floor, at, heightM, powerDbm, antenna, levels, isRecorded: !!mounting }];
  });
  return anchors.length + neighbours.length > 0 ? { anchors, scans, neighbours } : undefined;
}

/** Without the readings of radios that have moved since, and with the others as they would be at the plan's powers. */
export function asPlanned(plan: Plan, { readings, unusable, warnings }: Survey): Survey {
  const present = mountingsIn(plan);
  const current = readings.flatMap((reading) => {
    const { mounting, radio, heard, levelDbm } = reading;
    const now = present.get(radio);
    if (!mounting || !now) return reading;
    if (!hangsAlike(mounting, now)) return [];
    const louderDb = now.powerDbm - mounting.powerDbm;
    // A radio that was not heard might be heard at its higher power, so that reading is dropped.
    if (!heard && louderDb > 0) return [];
    return louderDb === 0 ? reading : { ...reading, levelDbm: levelDbm + louderDb };
  });
  return { readings: current, unusable, warnings };
}
