import { groupBy, type Control } from '../../base';
import type { Analysis } from '../../evaluation';
import { CEILING_METRICS, LOAD_METRICS } from '../../plan/defaults';
import type { Point } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import { withDeviceMoved } from '../../plan/variants';
import {
  MAPS,
  packGrid,
  type ClientLink,
  type FrameRequest,
  type GraphEdge,
  type MapFrame,
  type MapRow,
  type RequirementRow,
  type SurveyedPoint,
  type SurveyReading,
} from '../../present/maps';
import type { Needs, Session } from '../../runtime/session';
import {
  countLeftOut,
  mountingOf,
  nextPlaces,
  placeKey,
  type ComparedReading,
  type SurveyComparison,
} from '../../survey';
import type { Baseline } from '../comparison';
import { measuredOf, radioRows, requirementRows, type RequirementResult } from '../figures';
import { frameChange } from './change-layer';
import { layerOf, type LayerSource } from './layers';

export interface FrameInput extends Pick<Needs, 'draft'> {
  request: FrameRequest;
  /** Take a `partial` frame where other floors or bands would keep it waiting. Then ask again without. */
  inSightFirst?: boolean;
  /** The grids are left out where this is their key. */
  knownGridKey?: string;
}

export interface Uncertainty {
  /** Of the best server's level, for each cell of the floor. NaN where none is received. */
  valuesDb: Float32Array;
  /** Where to measure, best first. */
  next: Point[];
}

export function frameOf(
  written: Session,
  { request: asked, draft, inSightFirst, knownGridKey }: FrameInput,
  control: Control,
  since?: Baseline,
): MapFrame {
  const { band, moved, layers } = asked;
  const session = moved ? written.variant(withDeviceMoved(written.plan, moved.line, moved.to)) : written;
  const baseline = since && moved ? { ...since, differences: since.differencesTo(session.plan) } : since;
  const floor = Math.max(0, Math.min(asked.floor, session.plan.floors.length - 1));
  const metric = session.plan.requirements.find(({ line }) => line === asked.requirement)?.metric;
  const isNeeded = (need: MapRow['needs']): boolean => layers.some(({ kind }) => MAPS[kind].needs === need);
  const isOfLoad = isNeeded('load') || (metric && LOAD_METRICS.includes(metric));
  const isOfUncertainty = isNeeded('anchors');
  const request = { ...asked, floor, pixels: asked.pixels && !isOfLoad && !isOfUncertainty && !baseline };

  // Against a coarse result, everything would seem to have changed.
  const needs = { draft: draft && !baseline, uplink: isNeeded('clients') };
  const needsWhole =
    baseline || moved || isOfLoad || request.pixels || isNeeded('offers') || isNeeded('survey');
  const inSight =
    inSightFirst && !needsWhole ? session.analysisInSight({ floor, band }, needs, control) : undefined;
  const cells = inSight ?? session.analysis(needs, control);
  const pixels = request.pixels ? session.pixelAnalysis(floor, band, needs, control) : undefined;
  const drawn = pixels ?? cells;
  const surveyed = (request.survey && !inSight && !baseline) || isNeeded('survey');
  const comparison = surveyed ? session.surveyComparison(cells, control) : undefined;
  const readings = surveyed ? readingsOf(comparison, floor, band) : undefined;
  // Finding them again for each step of a drag would make it lag.
  const offers = isNeeded('offers') ? written.offers(control) : undefined;
  const uncertainty =
    isOfUncertainty || request.scanning ? uncertaintyOf(session, cells, request, control) : undefined;
  const measured = measuredOf(written, cells.coverage.coarse, control);
  const earlier: LayerSource['earlier'] = baseline && [
    baseline.session.analysis({}, control),
    baseline.floors[floor],
  ];
  const source = { request, cells, drawn, readings, offers, earlier, uncertaintyDb: uncertainty?.valuesDb };
  const grids = drawn.coverage.floors[floor].grids.map(packGrid);
  const gridKey = grids.map(({ key }) => key).join();
  return {
    floor,
    band,
    coarse: cells.coverage.coarse || (!!request.pixels && !pixels),
    ...(inSight && { partial: true }),
    gridKey,
    grids: gridKey === knownGridKey ? undefined : grids,
    layers: layers.map((layer) => layerOf(source, layer)),
    radios: radioRows(cells, band),
    requirements: inSight ? [] : requirementRows(cells).map(shownRequirement),
    links: baseline ? [] : linksOf(cells, floor, band),
    graph: request.graph ? graphOf(cells, band) : undefined,
    readings,
    ...((request.scanning || isOfUncertainty) && {
      points: surveyedPoints(session, floor),
      nextPlaces: uncertainty?.next,
    }),
    ...(measured && { measured: { heard: measured.heard, ours: measured.ours, notes: measured.notes } }),
    ...(request.networks && !cells.coverage.coarse && { networks: written.networks(control) }),
    ...(baseline && { change: frameChange(baseline, cells, floor, control) }),
    offers,
    readingsLeftOut: comparison && countLeftOut(comparison.unusable),
  };
}

/** Only what the preview shows, since a frame must survive JSON. */
function shownRequirement(result: RequirementResult): RequirementRow {
  const { line, band, mapBand, passed, isAtRisk, demand, outcome, onSite, margin } = result;
  const { requirement, untuned, users, areaM2 } = result;
  const isTested = !untuned && (users === undefined ? band !== undefined && areaM2 > 0 : users > 0);
  const isShare = isTested && !CEILING_METRICS.includes(requirement.metric);
  const shareOf = !isShare ? undefined : requirement.metric === 'throughput' ? 'users' : 'area';
  return { line, band, mapBand, passed, isAtRisk, demand, outcome, shareOf, onSite, margin };
}

function linksOf(analysis: Analysis, floor: number, band: Band): ClientLink[] {
  const here = new Set(
    analysis.plan.clients.filter((client) => client.floor === floor).map(({ name }) => name),
  );
  const { radioNames } = analysis.band(band);
  const { clients } = analysis.band(band).uplink();
  return clients.flatMap(({ name, server, downlinkMbps, uplinkMbps }) =>
    here.has(name) && server !== undefined
      ? { client: name, server: radioNames.indexOf(server), downlinkMbps, uplinkMbps }
      : [],
  );
}

function graphOf(analysis: Analysis, band: Band): GraphEdge[] {
  const { radioNames } = analysis.band(band);
  return analysis
    .band(band)
    .graph()
    .map((edge) => ({
      from: radioNames.indexOf(edge.from),
      to: radioNames.indexOf(edge.to),
      case: edge.case,
      conflict: edge.overlap > 0,
    }));
}

function readingsOf(comparison: SurveyComparison | undefined, floor: number, band: Band): SurveyReading[] {
  const readings = comparison?.readings ?? [];
  return readings.filter((reading) => reading.floor === floor && reading.band === band).map(drawnReading);
}

export function drawnReading({ x, y, radio, levelDbm, predictedDbm, heard }: ComparedReading): SurveyReading {
  return { x, y, radio, measuredDbm: levelDbm, predictedDbm, heard };
}

/** Undefined where nothing anchors the plan yet. */
export function uncertaintyOf(
  { solver }: Session,
  analysis: Analysis,
  { floor, band }: { floor: number; band: Band },
  control: Control,
): Uncertainty | undefined {
  const { plan, coverage } = analysis;
  const anchoring = coverage.coarse ? undefined : solver.anchoring(plan, control);
  if (!anchoring) return undefined;
  const { firstCell, cellCount } = coverage.floors[floor];
  const { server, share } = analysis.band(band).downlink;
  const mountings = radiosOf(plan, band).map(mountingOf);
  const cells = Array.from({ length: cellCount }, (_, index) => {
    const cell = firstCell + index;
    const point = { floor, x: coverage.cells.x[cell], y: coverage.cells.y[cell] };
    const uncertaintyDb = server[cell] < 0 ? NaN : anchoring.uncertaintyDb(mountings[server[cell]], point);
    return { ...point, uncertaintyDb, share: share[cell] };
  });
  return {
    valuesDb: Float32Array.from(cells, ({ uncertaintyDb }) => uncertaintyDb),
    next: nextPlaces(cells),
  };
}

/** Those of one floor, in all bands. */
function surveyedPoints({ revision }: Session, floor: number): SurveyedPoint[] {
  const rows = (revision.survey?.rows ?? []).filter((row) => row.floor === floor);
  return [...groupBy(rows, placeKey).values()].map((here) => ({
    x: here[0].x,
    y: here[0].y,
    readings: here.length,
  }));
}
