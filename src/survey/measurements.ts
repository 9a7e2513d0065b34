// What a survey means for the plan as it is now.
import type { Anchor, Measurements } from '../plan/measurements';
import type { Plan } from '../plan/plan';
import { hangsAlike, mountingsIn } from './mountings';
import type { Survey, WholeSurvey } from './survey';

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
