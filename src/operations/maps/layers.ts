import { Analysis, withChannels } from '../../evaluation';
import type { Band } from '../../plan/radio-terms';
import { hasUsers, ourRadios } from '../../plan/radios';
import {
  cellAt,
  FAILING,
  jamming,
  MAPS,
  ofFloor,
  quantise,
  SHORT,
  type ChannelChoice,
  type Figures,
  type FrameRequest,
  type LayerRequest,
  type MapLayer,
  type Probe,
  type ProbeRequest,
  type ValueSource,
} from '../../present/maps';
import type { Session } from '../../runtime/session';
import { changeValues, type Side } from './change-layer';

/** What the layers of one frame are made from. */
export interface LayerSource extends Pick<ValueSource, 'readings' | 'offers' | 'uncertaintyDb'> {
  request: FrameRequest;
  /** Gives the figures. */
  cells: Analysis;
  /** Gives the values: `cells`, or the same with every pixel as a cell. */
  drawn: Analysis;
  /** For a map of change. */
  earlier?: Side;
}

/** Enough for the plans that the preview shows side by side, as the pointer goes from one to the other. */
const MOST_VARIANTS = 4;
const variants = new WeakMap<Analysis, Map<string, Analysis>>();

const INTERFERERS_NAMED = 3;

/** The analysis with `channels` in place of the plan's own in one band. */
function underChannels(analysis: Analysis, band: Band, channels?: ChannelChoice): Analysis {
  if (!channels) return analysis;
  const known = variants.get(analysis) ?? new Map<string, Analysis>();
  const key = JSON.stringify([band, channels]);
  const variant =
    known.get(key) ?? new Analysis(withChannels(analysis.plan, channels, band), analysis.coverage);
  variants.set(analysis, new Map([...known.set(key, variant)].slice(-MOST_VARIANTS)));
  return variant;
}

export function layerOf(of: LayerSource, request: LayerRequest): MapLayer {
  const { band, floor, requirement } = of.request;
  const row = MAPS[request.kind];
  const source = { ...of, analysis: underChannels(of.drawn, band, request.channels), floor, band, request };
  const marks = marksOf(source, requirement);
  const figures = figuresOf(underChannels(of.cells, band, request.channels), band, row.needs === 'clients');
  if (request.change && of.earlier && row.change)
    return {
      request,
      ...changeValues(request.kind, band, of.earlier, [source.analysis, floor]),
      marks,
      figures,
    };
  const values = row.values(source);
  const magnified = row.magnified?.(values, of.drawn.plan.units);
  const packed = quantise(magnified ? values.map((value) => magnified * value) : values);
  return { request, values: packed, ...(magnified && { magnified }), marks, figures };
}

function marksOf(source: ValueSource, requirementLine?: number): Uint8Array {
  const { analysis, band, request } = source;
  const marks = new Uint8Array(jamming(source));
  const mark = (bit: number, shares: Float32Array, isMarked: (share: number) => boolean): void =>
    ofFloor(source, shares).forEach((share, cell) => (marks[cell] |= isMarked(share) ? bit : 0));
  const requirement = analysis.plan.requirements.find(
    (each) => each.line === requirementLine && (each.band ?? band) === band,
  );
  if (requirement) mark(FAILING, analysis.failingField(requirement, band), (share) => share > 0);
  if (MAPS[request.kind].hatch?.mark === SHORT)
    mark(SHORT, analysis.load().throughputFields().short, (share) => share >= 0.5);
  return marks;
}

function figuresOf(analysis: Analysis, band: Band, uplink: boolean): Figures {
  const { areaM2, jammed, uncovered, sinrAbove10, throughputLoss } = analysis.band(band).figures();
  const figures: Figures = { areaM2, jammed, uncovered, sinrAbove10, throughputLoss };
  if (uplink) figures.uplinkBelow10 = analysis.band(band).uplink().sinrBelow10 ?? 1;
  if (!hasUsers(analysis.plan)) return figures;
  const [busiest, topAirtime] = [band, undefined].map((each) =>
    Math.max(0, ...ourRadios(analysis.plan, each).map(({ name }) => analysis.load().radio(name).airtime)),
  );
  return { ...figures, load: { ...analysis.load().figures(), busiest, topAirtime } };
}

export function probe({ latest }: Session, { floor, band, at, channels }: ProbeRequest): Probe | undefined {
  const { grids = [], firstCell = 0 } = latest?.coverage.floors[floor] ?? {};
  const cell = cellAt(grids, at);
  if (!latest || cell < 0) return undefined;
  const analysis = underChannels(latest, band, channels);
  const reading = analysis.band(band).reading(firstCell + cell);
  if (!reading) return undefined;
  const { server, channel, signalDbm, sinrDb, rateMbps, theoreticalRateMbps } = reading;
  const interferers = reading.interferers
    .slice(0, INTERFERERS_NAMED)
    .map(({ name, channel, interferenceDbm }) => ({ radio: name, channel, levelDbm: interferenceDbm }));
  const link = { server, channel, signalDbm, sinrDb, rateMbps, theoreticalRateMbps, interferers };
  if (!hasUsers(analysis.plan)) return link;
  const { users, airtime } = analysis.load().radio(server);
  return { ...link, load: { users, airtime } };
}
