import { toDb } from '../../base/decibels';
import {
  FAILING,
  isChangeKind,
  JAMMED,
  offerFinder,
  quantise,
  SHORT,
  surveyErrorOfCells,
  UNCOVERED,
  type ChannelChoice,
  type Figures,
  type FrameRequest,
  type LayerRequest,
  type MapLayer,
  type SurveyReading,
} from '../../present/maps';
import type { Offer } from '../../plan/coverage';
import type { Band } from '../../plan/radio-terms';
import { ourRadios, radiosOf } from '../../plan/radios';
import { hasUsers } from '../../plan/users';
import { Analysis, withChannels } from '../../evaluation';
import { changeValues, type Side } from './change-layer';

/** What the layers of one frame are made from. */
export interface LayerSource {
  request: FrameRequest;
  /** Gives the figures. */
  cells: Analysis;
  /** Gives the values: `cells`, or the same with every pixel as a cell. */
  drawn: Analysis;
  readings: SurveyReading[];
  offers?: Offer[];
  /** For each cell of the floor. */
  uncertaintyDb?: Float32Array;
  /** For a map of change. */
  earlier?: Side;
}

/** Enough for the plans that the preview shows side by side, as the pointer goes from one to the other. */
const MOST_VARIANTS = 4;
/** A layer's values end at 6353. */
const MAGNIFIABLE_MBPS = 600;
const variants = new WeakMap<Analysis, Map<string, Analysis>>();

/** The analysis with `channels` in place of the plan's own in one band. */
export function underChannels(analysis: Analysis, band: Band, channels?: ChannelChoice): Analysis {
  if (!channels) return analysis;
  const known = variants.get(analysis) ?? new Map<string, Analysis>();
  const key = JSON.stringify([band, channels]);
  const variant =
    known.get(key) ?? new Analysis(withChannels(analysis.plan, channels, band), analysis.coverage);
  variants.set(analysis, new Map([...known.set(key, variant)].slice(-MOST_VARIANTS)));
  return variant;
}

export function layerOf(source: LayerSource, request: LayerRequest): MapLayer {
  const { band, floor, requirement: line } = source.request;
  const drawn = underChannels(source.drawn, band, request.channels);
  const { firstCell, cellCount } = drawn.coverage.floors[floor];
  const ofFloor = (field: Float32Array): Float32Array => field.subarray(firstCell, firstCell + cellCount);

  const states = Uint8Array.from(ofFloor(drawn.band(band).field('jammed')), stateOf);
  const marks = states.slice();
  const requirement = drawn.plan.requirements.find(
    (each) => each.line === line && (each.band ?? band) === band,
  );
  if (requirement) {
    ofFloor(drawn.failingField(requirement, band)).forEach(
      (fails, cell) => (marks[cell] |= fails ? FAILING : 0),
    );
  }

  const { kind, channel, radio } = request;
  const figures = figuresOf(underChannels(source.cells, band, request.channels), band, kind === 'uplink');
  if (request.change && source.earlier && isChangeKind(kind))
    return { request, ...changeValues(kind, band, source.earlier, [drawn, floor]), marks, figures };

  let values: ArrayLike<number>;
  let magnified: number | undefined;
  if (kind === 'jammed') values = states;
  else if (kind === 'throughput') {
    const fields = drawn.load().throughputFields();
    const mbps = ofFloor(fields.mbps);
    const factor = (magnified = mbps.some((each) => each > MAGNIFIABLE_MBPS) ? 1 : 10);
    values = mbps.map((each) => factor * each);
    ofFloor(fields.short).forEach((share, cell) => (marks[cell] |= share >= 0.5 ? SHORT : 0));
  } else if (kind === 'airtime')
    values = ofFloor(drawn.load().airtimeField(band)).map((share) => 100 * share);
  else if (kind === 'best-place') values = gainsOfCells(drawn, floor, source.offers);
  else if (kind === 'uncertainty') {
    const factor = (magnified = 10);
    values = source.uncertaintyDb?.map((db) => factor * db) ?? new Float32Array(cellCount).fill(NaN);
  } else if (kind === 'survey-error') {
    values = surveyErrorOfCells(drawn.coverage.cells, firstCell, cellCount, source.readings, radio);
  } else if (kind === 'signal' && radio !== undefined) values = ofFloor(signalOf(drawn, band, radio));
  else if (kind === 'pass-fail') values = ofFloor(drawn.band(band).field('signal'));
  else values = ofFloor(drawn.band(band).field(kind === 'uplink' ? 'uplink-sinr' : kind, channel));

  return { request, values: quantise(values), ...(magnified && { magnified }), marks, figures };
}

/** Blank where no access point may hang. */
function gainsOfCells({ plan, coverage }: Analysis, floor: number, offers?: Offer[]): Float32Array {
  const { firstCell, cellCount, cellsOfZones } = coverage.floors[floor];
  const { x, y } = coverage.cells;
  const offerAt = offerFinder({ floor, offers });
  const gains = Float32Array.from(
    { length: cellCount },
    (_, cell) => offerAt({ x: x[firstCell + cell], y: y[firstCell + cell] })?.gainM2 ?? NaN,
  );
  plan.floors[floor].zones.forEach(({ noAp }, zone) => {
    if (noAp) for (const cell of cellsOfZones[zone]) gains[cell] = NaN;
  });
  return gains;
}

function stateOf(jammed: number): number {
  if (Number.isNaN(jammed)) return UNCOVERED;
  return jammed ? JAMMED : 0;
}

/** Blank for a name that the band no longer has. */
function signalOf({ plan, coverage }: Analysis, band: Band, name: string): Float32Array {
  const radio = radiosOf(plan, band).find((placed) => placed.radio.name === name)?.radio;
  const gains = coverage.radios.get(name)?.toCells;
  if (!radio || !gains) return new Float32Array(coverage.cells.count).fill(NaN);
  return gains.map((gain) => radio.powerDbm + toDb(gain));
}

function figuresOf(analysis: Analysis, band: Band, uplink: boolean): Figures {
  const { areaM2, jammed, uncovered, sinrAbove10, throughputLoss } = analysis.band(band).figures();
  const figures: Figures = { areaM2, jammed, uncovered, sinrAbove10, throughputLoss };
  if (uplink) figures.sinrAbove10 = 1 - (analysis.band(band).uplink().sinrBelow10 ?? 1);
  if (!hasUsers(analysis.plan)) return figures;
  const [busiest, topAirtime] = [band, undefined].map((each) =>
    Math.max(0, ...ourRadios(analysis.plan, each).map(({ name }) => analysis.load().radio(name).airtime)),
  );
  return { ...figures, load: { ...analysis.load().figures(), busiest, topAirtime } };
}
