// The colour scales that the rows of the maps are built from.
import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import { distance } from '../../plan/geometry';
import type { Requirement } from '../../plan/plan';
import { areaInUnits, formatNumber, roundStep } from '../format';
import type { MapFrame, RadioRow } from './frame';
import { JAMMED, UNCOVERED, valueOfCell, type MapLayer } from './layer';
import type { Scene } from './scene';

export interface Ramp {
  type: 'ramp';
  least: number;
  most: number;
  /** From 0 to 1. */
  colourAt(fraction: number): string;
  /** Marked in the legend, and drawn as a line on the map. */
  thresholds: number[];
  /** Where the colours come in a few steps, the legend names these, best first. */
  steps?: Classes['classes'];
  /** Whether the legend writes a plus. */
  signed?: boolean;
  /** Whether values pile up at `most`, so that a line there would only trace noise. */
  isCapped?: boolean;
}

/** The value is an index; anything past the end takes the last class. */
interface Classes {
  type: 'classes';
  /** A class without a label is left out of the legend. */
  classes: { colour: string; label?: string }[];
}

export type Scale = Ramp | Classes;

export type ScaleSource = Pick<MapFrame, 'band' | 'radios' | 'offers' | 'layers'> & { scene: Scene };

export const USUAL_SIGNAL_DBM = -67;

/** About the model's error against surveys: within it, a place may go either way on site. */
const MARGINAL_DB = 5;

/** Paul Tol's light and muted schemes, which stay distinct with any colour vision. */
const SERVER_COLOURS = [
  '#77aadd',
  '#ee8866',
  '#44bb99',
  '#eedd88',
  '#aa4499',
  '#99ddff',
  '#bbcc33',
  '#ffaabb',
  '#cc6677',
  '#999933',
];

/** Viridis without its darkest end, on which walls would vanish. Lighter is always better. */
function quality(fraction: number): string {
  return interpolateViridis(0.1 + 0.89 * fraction);
}

export function lowIsGood(fraction: number): string {
  return quality(1 - fraction);
}

/** For an SINR: most colours go to the low end, where the rate changes; a lone radio still shows its shape. */
export function lowEndSpread(fraction: number): string {
  return quality(0.45 * fraction + 0.55 * (1 - (1 - fraction) ** 2.5));
}

export function redToBlue(fraction: number): string {
  return interpolateRdBu(0.05 + 0.9 * fraction);
}

export const JAMMING_CLASSES = [{ colour: '#8fcfc4', label: 'Full rate' }];
JAMMING_CLASSES[JAMMED] = { colour: '#d55e00', label: 'Jammed' };
JAMMING_CLASSES[UNCOVERED] = { colour: '#6b7280', label: 'No service' };

export const SHARING_CLASSES = [
  { colour: '#6b7280' },
  ...['1 (alone)', '2', '3', '4', '5 or more'].map((label, index) => ({
    colour: quality(0.92 - 0.23 * index),
    label,
  })),
];

/** It stretches to take in the thresholds. */
export function ramp(least: number, most: number, thresholds: number[] = [], colourAt = quality): Ramp {
  return {
    type: 'ramp',
    least: Math.min(least, ...thresholds),
    most: Math.max(most, ...thresholds),
    colourAt,
    thresholds,
  };
}

/** The thresholds that the plan requires in the band, or else the usual one. */
export function required(source: ScaleSource, metric: Requirement['metric'], usual?: number): number[] {
  return thresholdsOf(requirementsOn(source, metric), usual);
}

function requirementsOn({ scene, band }: ScaleSource, metric: Requirement['metric']): Requirement[] {
  return scene.requirements.filter((each) => each.metric === metric && (each.band ?? band) === band);
}

function thresholdsOf(requirements: Requirement[], usual?: number): number[] {
  if (requirements.length === 0 && usual !== undefined) return [usual];
  return [...new Set(requirements.map(({ threshold }) => threshold))].sort((a, b) => a - b);
}

export function topRateMbps({ scene, band }: ScaleSource): number {
  return scene.topRateMbps[band];
}

export function upToBestGain({ scene, offers = [] }: ScaleSource): Ramp {
  const best = offers.reduce((most, { gainM2 }) => Math.max(most, areaInUnits(gainM2, scene.units)), 1);
  return ramp(0, Math.ceil(best));
}

/** Up to the highest demand; with users who take all they can, to a round figure above what any gets. */
export function upToDemand({ scene: { users, requirements }, layers }: ScaleSource): Ramp {
  const thresholds = thresholdsOf(requirements.filter(({ metric }) => metric === 'throughput'));
  const demand = Math.max(0.1, ...users.map(({ demandMbps = 0 }) => demandMbps));
  if (users.every(({ demandMbps }) => demandMbps !== undefined)) {
    // Getting two thirds of the demand must not look nearly fine.
    const colourAt = (fraction: number): string => quality(0.35 * fraction + 0.65 * fraction ** 4);
    return { ...ramp(0, demand, thresholds, colourAt), isCapped: true };
  }
  const most = Math.max(demand, extremesOf(layers).most);
  const step = roundStep(most / 4);
  return { ...ramp(0, step * Math.ceil(most / step), thresholds), isCapped: true };
}

/** The whole numbers around all values, at least 2 apart. */
export function wholeRange(layers: MapLayer[]): [number, number] {
  const { least, most } = extremesOf(layers);
  const from = Math.floor(Math.min(least, most));
  return [from, Math.max(from + 2, Math.ceil(most))];
}

/** Of values that are never negative. */
function extremesOf(layers: MapLayer[]): { least: number; most: number } {
  let [least, most] = [Infinity, 0];
  for (const layer of layers)
    for (let cell = 0; cell < layer.values.length; cell++) {
      const value = valueOfCell(layer, cell);
      if (!Number.isNaN(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
  return { least, most };
}

/** White for none, blue for a gain and red for a loss, out to a round figure that nearly all cells stay within. */
export function changeScale(layer: MapLayer, leastSpan: number): Ramp {
  const sizes = Float32Array.from(layer.values, (_, cell) => Math.abs(valueOfCell(layer, cell)))
    .filter((size) => size > 0)
    .sort();
  const large = Math.max(leastSpan, sizes[Math.floor(0.95 * sizes.length)] ?? 0);
  const step = roundStep(large / 2);
  const most = step * Math.ceil(large / step);
  return { ...ramp(-most, most, [], redToBlue), signed: true };
}

/** A traffic light around the strictest signal that is required of the whole plan, or else of any zone. */
export function passOrFail(source: ScaleSource): Ramp {
  const here = requirementsOn(source, 'signal');
  const everywhere = here.filter(({ zone }) => zone === undefined);
  const thresholdDbm = Math.max(...thresholdsOf(everywhere.length > 0 ? everywhere : here, USUAL_SIGNAL_DBM));
  const [low, at, high] = [-1, 0, 1].map((side) => formatNumber(thresholdDbm + side * MARGINAL_DB, 1));
  const steps = [
    { colour: '#a9ecb8', label: `Passes: ${high} or more` },
    { colour: '#d6c945', label: `Just passes: ${at} to ${high}` },
    { colour: '#e57c35', label: `Just fails: ${low} to ${at}` },
    { colour: '#a32f3c', label: `Fails: below ${low}` },
  ];
  return {
    type: 'ramp',
    least: thresholdDbm - 2 * MARGINAL_DB,
    most: thresholdDbm + 2 * MARGINAL_DB,
    colourAt: (fraction) => steps[3 - Math.min(3, Math.floor(4 * fraction))].colour,
    thresholds: [thresholdDbm],
    steps,
  };
}

/** Each radio takes the colour whose nearest earlier user is farthest away. */
export function byServer({ radios }: ScaleSource): Scale {
  const users = SERVER_COLOURS.map((): RadioRow[] => []);
  const classes = radios.map((radio) => {
    const clearances = users.map((others) => Math.min(...others.map(({ at }) => distance(at, radio.at))));
    const choice = clearances.indexOf(Math.max(...clearances));
    if (!radio.neighbour) users[choice].push(radio);
    return { colour: SERVER_COLOURS[choice] };
  });
  return { type: 'classes', classes };
}

export function colourOf(scale: Scale, value: number): string {
  if (scale.type === 'classes') return scale.classes[Math.min(value, scale.classes.length - 1)].colour;
  return scale.colourAt(Math.max(0, Math.min(1, (value - scale.least) / (scale.most - scale.least))));
}
