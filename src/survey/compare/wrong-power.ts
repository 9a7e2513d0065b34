import { median } from '../../base';
import type { Plan, Radio } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import type { ComparedReading, Suspicion } from './comparison';

const LEAST_READINGS = 5;
const MAJORITY = 3;
/** Healthy radios of one model differ by a few dB. */
const SUSPECT_DB = 6;
/** A radio that is predicted this far above the limit of hearing should have been heard. */
const CLEARLY_AUDIBLE_DB = 15;

/** The median errors of a radio: of all its readings, and of the third with the strongest prediction. */
interface Bias {
  radio: Radio;
  allDb: number;
  nearDb: number;
}

/**
 * Radios whose levels differ from the plan's by more than those of the band's others, which share the
 * receiver's own offset. The difference must also show near the radio, where wrong walls cannot explain it.
 */
export function wrongPowers(plan: Plan, byRadio: Map<string, ComparedReading[]>): Map<string, Suspicion> {
  const suspicions = new Map<string, Suspicion>();
  for (const band of BANDS) {
    const biases: Bias[] = [];
    for (const { radio } of radiosOf(plan, band)) {
      const readings = byRadio.get(radio.name) ?? [];
      const heard = readings.filter((reading) => reading.heard);
      if (heard.length >= LEAST_READINGS) biases.push(biasOf(radio, heard));
      else if (heard.length === 0 && isSilent(readings)) suspicions.set(radio.name, { kind: 'silent' });
    }
    // Anchoring takes up the device's offset, which so few radios cannot tell from a wrong power.
    if (biases.length < MAJORITY && plan.measurements?.anchors.length) continue;
    const usualAllDb = usual(biases.map(({ allDb }) => allDb));
    const usualNearDb = usual(biases.map(({ nearDb }) => nearDb));
    for (const { radio, allDb, nearDb } of biases) {
      const excesses = [allDb - usualAllDb, nearDb - usualNearDb];
      if (Math.min(...excesses) >= SUSPECT_DB || Math.max(...excesses) <= -SUSPECT_DB) {
        const likelyPowerDbm = Math.round(radio.powerDbm) - Math.round(median(excesses));
        suspicions.set(radio.name, { kind: 'power', likelyPowerDbm });
      }
    }
  }
  return suspicions;
}

function biasOf(radio: Radio, heard: ComparedReading[]): Bias {
  const errors = [...heard].sort((a, b) => b.predictedDbm - a.predictedDbm).map(({ errorDb }) => errorDb);
  const near = errors.slice(0, Math.max(LEAST_READINGS, errors.length / 3));
  return { radio, allDb: median(errors), nearDb: median(near) };
}

/** The median bias. With fewer than three radios, it is padded with zeros, which stand for the plan as written. */
function usual(biasesDb: number[]): number {
  return median(biasesDb.length < MAJORITY ? [...biasesDb, 0, 0].slice(0, MAJORITY) : biasesDb);
}

function isSilent(readings: ComparedReading[]): boolean {
  return readings.filter(({ errorDb }) => errorDb > CLEARLY_AUDIBLE_DB).length >= LEAST_READINGS;
}
