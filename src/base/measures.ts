// Units of length, and lengths, places and areas in words. These come in metres, and go out in the plan's units.

export type PlanUnits = 'm' | 'ft';

export const METRES_PER = {
  mm: 0.001,
  cm: 0.01,
  dm: 0.1,
  m: 1,
  km: 1000,
  in: 0.0254,
  ft: 0.3048,
  yd: 0.9144,
};

export type LengthUnit = keyof typeof METRES_PER;

const SPELLINGS: [RegExp, LengthUnit][] = [
  [/^millimet(er|re)s?$/, 'mm'],
  [/^centimet(er|re)s?$/, 'cm'],
  [/^met(er|re)s?$/, 'm'],
  [/^(inch|inches|")$/, 'in'],
  [/^(feet|foot|')$/, 'ft'],
  [/^yards?$/, 'yd'],
];

/** The unit that a word such as `ft`, `Feet` or `metres` names. */
export function lengthUnitNamed(word: string): LengthUnit | undefined {
  const name = word.toLowerCase();
  if (Object.hasOwn(METRES_PER, name)) return name as LengthUnit;
  return SPELLINGS.find(([spelling]) => spelling.test(name))?.[1];
}

export function metresPer(word: string): number | undefined {
  const unit = lengthUnitNamed(word);
  return unit && METRES_PER[unit];
}

/** With a real minus sign, at most `decimals` decimals, and never "-0". */
export function formatNumber(value: number, decimals = 0): string {
  return String(Number(value.toFixed(decimals)) + 0).replace('-', '−');
}

export function lengthInUnits(lengthM: number, units: PlanUnits): number {
  return lengthM / METRES_PER[units];
}

/** A bare number in the plan's units. */
export function lengthNumber(lengthM: number, units: PlanUnits, decimals = 1): string {
  return formatNumber(lengthInUnits(lengthM, units), decimals);
}

export function formatLength(lengthM: number, units: PlanUnits = 'm', decimals = 2): string {
  return `${lengthNumber(lengthM, units, decimals)} ${units}`;
}

/** For what may be very long: `12,500.5 m`. */
export function formatDistance(lengthM: number, units: PlanUnits): string {
  return `${lengthInUnits(lengthM, units).toLocaleString('en', { maximumFractionDigits: 1 })} ${units}`;
}

/** As in `12.5 × 8 m`. */
export function formatSize(spansM: number[], units: PlanUnits): string {
  return `${spansM.map((spanM) => lengthNumber(spanM, units)).join(' × ')} ${units}`;
}

/** Bare numbers in the plan's units, as in `12.5, 3`. */
export function formatPlace({ x, y }: { x: number; y: number }, units: PlanUnits, decimals = 1): string {
  return [x, y].map((metres) => lengthNumber(metres, units, decimals)).join(', ');
}

export function areaUnit(units: PlanUnits): string {
  return `${units}²`;
}

export function areaInUnits(areaM2: number, units: PlanUnits): number {
  return areaM2 / METRES_PER[units] ** 2;
}

/** `fine` keeps a decimal below 100, so that small changes show. `whole` is for print: `12,500`. */
type AreaRounding = 'fine' | 'whole';

/** A bare number in the square of the plan's units, for a column that is headed by `areaUnit`. */
export function areaNumber(areaM2: number, units: PlanUnits, rounding: AreaRounding = 'fine'): string {
  const area = areaInUnits(areaM2, units);
  if (rounding === 'whole') return Math.round(area).toLocaleString('en');
  return area.toFixed(area > 0 && area < 99.95 ? 1 : 0);
}

/** As in `12.5 m²` or `135 ft²`. */
export function formatArea(areaM2: number, units: PlanUnits, rounding?: AreaRounding): string {
  return `${areaNumber(areaM2, units, rounding)} ${areaUnit(units)}`;
}
