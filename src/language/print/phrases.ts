import { DEFAULT_REFLECTION_DB } from '../../plan/materials';
import type { Calibration, Material, Picture, Plan, SurveyReference } from '../../plan/plan';
import { BANDS, type Band, type PerBand } from '../../plan/radio-terms';
import { nameText, quote } from '../names';
import { lengthText, numberText, perBandText, pointText } from '../numbers';

/** One line from its parts; an absent option is passed as `false` or `undefined`. */
export function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** Nothing where the value is absent or the default. */
export function option(word: string, value: number | undefined, usual?: number): string | false {
  return value !== undefined && value !== usual && `${word} ${numberText(value)}`;
}

export function samePerBand(a: PerBand<number>, b: PerBand<number>): boolean {
  return perBandText(a) === perBandText(b);
}

function hasUsualReflection({ reflectionDb }: Omit<Material, 'line'>): boolean {
  return BANDS.every((band) => reflectionDb[band] === DEFAULT_REFLECTION_DB);
}

export function materialLine(material: Omit<Material, 'line'>): string {
  const reflection = !hasUsualReflection(material) && `reflection ${perBandText(material.reflectionDb)}`;
  return words('material', nameText(material.name), 'loss', perBandText(material.lossDb), reflection);
}

/** Nothing where the calibration changes nothing. */
export function calibrationLine(band: Band, { offsetDb, decayDb }: Calibration): string | false {
  const options = words(option('offset', offsetDb, 0), option('decay', decayDb, 0));
  return options !== '' && `calibration ${band} ${options}`;
}

export function pictureLine(
  { path, at, widthM }: Omit<Picture, 'line'>,
  units: Plan['units'],
  toleranceM?: number,
): string {
  return `picture ${quote(path)} at ${pointText(at, units, toleranceM)} width ${lengthText(widthM, units, toleranceM)}`;
}

/** What follows `resolution`. */
export function resolutionText({ units }: Pick<Plan, 'units'>, stepM: number): string {
  return `${numberText(stepM)}${units === 'm' ? '' : ' m'}`;
}

export function surveyLine({ path, anchored, neighbours }: Omit<SurveyReference, 'line'>): string {
  return words(`survey ${quote(path)}`, anchored && 'anchored', neighbours && 'neighbours');
}
