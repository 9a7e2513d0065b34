import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import { distance } from '../../plan/geometry';
import type { Requirement } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { formatNumber, roundStep } from '../format';
import type { MapFrame, RadioRow } from './frame';
import type { MapKind } from './kinds';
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
}

/** The value is an index; anything past the end takes the last class. */
interface Classes {
  type: 'classes';
  /** A class without a label is left out of the legend. */
  classes: { colour: string; label?: string }[];
}

export type Scale = Ramp | Classes;

/** The paper's level for 5.5 Mb/s, and the usual design levels for the first and second access point. */
const USUAL_THRESHOLDS: Partial<Record<MapKind, number>> = {
  sinr: 10,
  uplink: 10,
  snr: 25,
  signal: -67,
  'second-signal': -75,
};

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

export function scaleOf(
  kind: MapKind,
  scene: Scene,
  frame: Pick<MapFrame, 'band' | 'radios' | 'offers'> & Partial<Pick<MapFrame, 'layers'>>,
): Scale {
  const ramp = (least: number, most: number, colourAt = quality): Ramp => {
    const thresholds = thresholdsOf(
      kind,
      scene.requirements.filter(({ band }) => !band || band === frame.band || kind === 'throughput'),
    );
    return {
      type: 'ramp',
      least: Math.min(least, ...thresholds),
      most: Math.max(most, ...thresholds),
      colourAt,
      thresholds,
    };
  };
  switch (kind) {
    case 'sinr':
    case 'uplink':
      // Most of the colours go to the low end, where the rate changes; a lone radio still shows its shape.
      return ramp(0, 70, (fraction) => quality(0.45 * fraction + 0.55 * (1 - (1 - fraction) ** 2.5)));
    case 'snr':
      return ramp(5, 60);
    case 'signal':
    case 'second-signal':
      return ramp(-85, -30);
    case 'pass-fail':
      return passOrFail(requiredSignalDbm(scene, frame.band));
    case 'rate':
    case 'theoretical-rate':
      return ramp(0, scene.topRateMbps[frame.band]);
    case 'throughput':
      // Where the scale ends at a demand, getting two thirds of it must not look nearly fine.
      return ramp(
        0,
        topThroughput(scene, frame.layers),
        isLimited(scene) ? (fraction) => quality(0.35 * fraction + 0.65 * fraction ** 4) : quality,
      );
    case 'airtime':
      return ramp(0, 100, (fraction) => quality(1 - fraction));
    case 'survey-error':
      return ramp(-15, 15, (fraction) => interpolateRdBu(0.95 - 0.9 * fraction));
    case 'uncertainty':
      return ramp(...wholeRange(frame.layers), (fraction) => quality(1 - fraction));
    case 'best-place':
      return ramp(0, Math.ceil((frame.offers ?? []).reduce((most, { gainM2 }) => Math.max(most, gainM2), 1)));
    case 'server':
      return { type: 'classes', classes: serverColours(frame.radios).map((colour) => ({ colour })) };
    case 'jammed': {
      const classes = [{ colour: '#8fcfc4', label: 'Full rate' }];
      classes[JAMMED] = { colour: '#d55e00', label: 'Jammed' };
      classes[UNCOVERED] = { colour: '#6b7280', label: 'No service' };
      return { type: 'classes', classes };
    }
    case 'sharing': {
      const labels = ['1 (alone)', '2', '3', '4', '5 or more'];
      const shared = labels.map((label, index) => ({ colour: quality(0.92 - 0.23 * index), label }));
      return { type: 'classes', classes: [{ colour: '#6b7280' }, ...shared] };
    }
  }
}

/** White for none, blue for a gain and red for a loss, out to a round figure that nearly all cells stay within. */
export function changeScale(layer: MapLayer): Ramp {
  const sizes = Float32Array.from(layer.values, (_, cell) => Math.abs(valueOfCell(layer, cell)))
    .filter((size) => size > 0)
    .sort();
  const large = Math.max(
    layer.request.kind === 'throughput' ? 0.5 : 5,
    sizes[Math.floor(0.95 * sizes.length)] ?? 0,
  );
  const step = roundStep(large / 2);
  const most = step * Math.ceil(large / step);
  const colourAt = (fraction: number): string => interpolateRdBu(0.05 + 0.9 * fraction);
  return { type: 'ramp', least: -most, most, colourAt, thresholds: [], signed: true };
}

function isLimited({ users }: Scene): boolean {
  return users.every(({ demandMbps }) => demandMbps !== undefined);
}

/** The highest demand; with users who take all they can, a round figure above what any gets. */
function topThroughput(scene: Scene, layers: MapLayer[] = []): number {
  let most = Math.max(0.1, ...scene.users.map(({ demandMbps = 0 }) => demandMbps));
  if (isLimited(scene)) return most;
  for (const layer of layers)
    for (let cell = 0; cell < layer.values.length; cell++)
      most = Math.max(most, valueOfCell(layer, cell) || 0);
  const step = roundStep(most / 4);
  return step * Math.ceil(most / step);
}

/** The whole numbers around all values, at least 2 apart. */
function wholeRange(layers: MapLayer[] = []): [number, number] {
  let [least, most] = [Infinity, 0];
  for (const layer of layers)
    for (let cell = 0; cell < layer.values.length; cell++) {
      const value = valueOfCell(layer, cell);
      if (!Number.isNaN(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
  const from = Math.floor(Math.min(least, most));
  return [from, Math.max(from + 2, Math.ceil(most))];
}

/** The strictest that is required of the whole plan, else of any zone, else the usual level. */
function requiredSignalDbm({ requirements }: Scene, band: Band): number {
  const here = requirements.filter((each) => each.metric === 'signal' && (each.band ?? band) === band);
  const everywhere = here.filter(({ zone }) => zone === undefined);
  return Math.max(...thresholdsOf('signal', everywhere.length > 0 ? everywhere : here));
}

/** A traffic light, in which lighter is still better. */
function passOrFail(thresholdDbm: number): Ramp {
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

export function colourOf(scale: Scale, value: number): string {
  if (scale.type === 'classes') return scale.classes[Math.min(value, scale.classes.length - 1)].colour;
  return scale.colourAt(Math.max(0, Math.min(1, (value - scale.least) / (scale.most - scale.least))));
}

/** The plan's own requirements come before the usual level. */
function thresholdsOf(kind: MapKind, requirements: Requirement[]): number[] {
  const required = requirements
    .filter(({ metric }) => metric === kind)
    .map(({ threshold }) => (kind === 'airtime' ? 100 : 1) * threshold);
  if (required.length === 0) return [USUAL_THRESHOLDS[kind] ?? []].flat();
  return [...new Set(required)].sort((a, b) => a - b);
}

/** Each radio takes the colour whose nearest earlier user is farthest away. */
function serverColours(radios: RadioRow[]): string[] {
  const users = SERVER_COLOURS.map((): RadioRow[] => []);
  return radios.map((radio) => {
    const clearances = users.map((others) => Math.min(...others.map(({ at }) => distance(at, radio.at))));
    const choice = clearances.indexOf(Math.max(...clearances));
    if (!radio.neighbour) users[choice].push(radio);
    return SERVER_COLOURS[choice];
  });
}
