// The figures of a plan, as plain data. Shares run from 0 to 1.
import { firstAndMore, formatLength, type Control } from '../base';
import type {
  Analysis,
  BandFigures,
  ClientLink,
  RadioFigures,
  RadioLoad,
  RequirementResult as CheckedRequirement,
  UserFigures,
} from '../evaluation';
import type { Plan, Stated, UserGroup } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { hasUsers, heardRadios, radiosOf } from '../plan/radios';
import type { RadioRow, RequirementRow } from '../present/maps';
import { requirementWords } from '../present/wording/requirements';
import type { Needs, Session } from '../runtime/session';
import { mountingOf, type SurveyComparison } from '../survey';

export interface Simulation {
  /** Those that its figures are shown in. */
  units: Plan['units'];
  /** Whether the step is coarser than the plan's. Only a `draft` request gives such figures. */
  coarse: boolean;
  /** A floor has no grid where it is empty, and several where its buildings stand apart. */
  floors: { name: string; grids: { stepM: number; columns: number; rows: number }[] }[];
  /** The bands in which we have a radio. */
  bands: BandResult[];
  /** In the order of the plan; one that names no band has an entry for each. */
  requirements: RequirementResult[];
  /** Of all bands together. Absent unless the plan `hasUsers`. */
  users?: UserFigures;
  /** One for each `users` line. */
  groups: (UserFigures & UserGroup)[];
  /** Absent where the plan names no survey that can be read and has a row. */
  survey?: Omit<SurveyComparison, 'readings'>;
  /** Absent where the survey does nothing but check the plan. */
  measured?: Measured;
  timing: { preprocessMs: number; propagateMs: number; searchMs: number };
}

/** What the survey adds to the figures. */
export interface Measured {
  /**
   * Those of which there is something to say. One that has `moved` since, or is `misplaced` by its readings, has no
   * correction of its own. `surveyedDbm` is the power that it had, where that was another.
   */
  radios: { radio: string; state: 'anchored' | 'compared' | 'moved' | 'misplaced'; surveyedDbm?: number }[];
  /** The correction that all radios of an anchored band share: at the mean predicted level, and for each dB above it. */
  bands: { band: Band; offsetDb: number; slope: number }[];
  /** Counts of radios in the scans: all, those that are not someone else's, and those that interfere. */
  heard: number;
  ours: number;
  neighbours: number;
  /** Sentences on what was assumed. */
  notes: string[];
}

export interface BandResult extends Omit<BandFigures, 'radios'> {
  /** Ours, in the order of the plan. */
  radios: (RadioFigures & RadioRow & RadioLoad)[];
  clients: (ClientLink & Stated & { demandMbps?: number; throughputMbps: number })[];
  /** Absent unless the plan `hasUsers`. */
  users?: UserFigures;
  /** The share of the area where the uplink SINR is under 10 dB. Only a request for `uplink` gives it. */
  uplinkBelow10?: number;
}

export interface RequirementResult extends RequirementRow, CheckedRequirement {
  floorName?: string;
}

const NOWHERE = { floor: -1, at: { x: 0, y: 0 }, neighbour: true };

/** Readings that are averaged over squares up to this size need no note, as a map shows nothing finer. */
const HARMLESS_POOL_M = 2;

export function simulationOf(session: Session, needs: Needs, control: Control): Simulation {
  const analysis = session.analysis(needs, control);
  const measured = measuredOf(session, analysis.coverage.coarse, control);
  return {
    ...figuresOf(analysis, session.surveyComparison(analysis, control)),
    ...(measured && { measured }),
  };
}

export function figuresOf(analysis: Analysis, survey?: SurveyComparison): Simulation {
  const { plan, coverage } = analysis;
  return {
    units: plan.units,
    coarse: coverage.coarse,
    floors: coverage.floors.map(({ grids }, floor) => ({
      name: plan.floors[floor].name,
      grids: grids.map(({ stepM, columns, rows }) => ({ stepM, columns, rows })),
    })),
    bands: analysis.bands.map((band) => bandResult(analysis, band)),
    requirements: requirementRows(analysis),
    users: hasUsers(plan) ? analysis.load().figures() : undefined,
    groups: plan.users.map((group, index) => ({ ...group, ...analysis.load().groupFigures(index) })),
    survey: survey?.readings.length || survey?.unusable.length ? withoutReadings(survey) : undefined,
    timing: { ...coverage.timing, searchMs: 0 },
  };
}

function bandResult(analysis: Analysis, band: Band): BandResult {
  const figures = analysis.band(band).figures();
  const ours = radioRows(analysis, band).filter(({ neighbour }) => !neighbour);
  const { clients, sinrBelow10 } = analysis.band(band).uplink();
  const load = analysis.load();
  const indices = new Map(analysis.plan.clients.map(({ name }, index) => [name, index]));
  return {
    ...figures,
    radios: figures.radios.map((radio, index) => ({ ...ours[index], ...radio, ...load.radio(radio.name) })),
    clients: clients.map((link) => {
      const index = indices.get(link.name) as number;
      const { line, demandMbps } = analysis.plan.clients[index];
      return { ...link, line, demandMbps, throughputMbps: load.clientMbps(index) };
    }),
    users: hasUsers(analysis.plan) ? load.figures(band) : undefined,
    uplinkBelow10: sinrBelow10,
  };
}

function withoutReadings({
  overall,
  bands,
  radios,
  unusable,
  warnings,
}: SurveyComparison): Simulation['survey'] {
  return { overall, bands, radios, unusable, warnings };
}

/** Ours and the neighbours', in the order of `radiosOf` and then `heardRadios`. */
export function radioRows(analysis: Analysis, band: Band): RadioRow[] {
  const { radios } = analysis.band(band).figures();
  const figures = new Map(radios.map((radio) => [radio.name, radio]));
  const loadOf = (name: string): Pick<RadioRow, 'users' | 'airtime'> => {
    if (!hasUsers(analysis.plan) || !figures.has(name)) return {};
    const { users, airtime } = analysis.load().radio(name);
    return { users, airtime };
  };
  const heard = heardRadios(analysis.plan, band).map(({ radio }) => ({ radio, accessPoint: NOWHERE }));
  return [...radiosOf(analysis.plan, band), ...heard].map(({ radio, accessPoint }) => ({
    name: radio.name,
    line: radio.line,
    floor: accessPoint.floor,
    at: accessPoint.at,
    neighbour: accessPoint.neighbour,
    ...(accessPoint === NOWHERE && { isHeard: true }),
    locked: radio.locked,
    channel: radio.channel,
    widthMhz: radio.widthMhz,
    bond: radio.bond,
    powerDbm: radio.powerDbm,
    servedAreaM2: figures.get(radio.name)?.servedAreaM2 ?? 0,
    jammedAreaM2: figures.get(radio.name)?.jammedAreaM2 ?? 0,
    ...loadOf(radio.name),
  }));
}

/** The plan's requirements with their results. */
export function requirementRows(analysis: Analysis): RequirementResult[] {
  return analysis.requirements().map((checked) => ({
    ...checked,
    line: checked.requirement.line,
    mapBand: checked.band ?? busiestBand(analysis),
    floorName: analysis.plan.floors[checked.floor ?? -1]?.name,
    ...requirementWords(checked, analysis.plan),
  }));
}

function busiestBand(analysis: Analysis): Band | undefined {
  const figures = analysis.bands.map((band) => ({ band, ...analysis.load().figures(band) }));
  return figures.sort((a, b) => b.short - a.short || b.users - a.users).at(0)?.band;
}

/** Undefined where the survey does nothing but check the plan. `isCoarse` spares the solver. */
export function measuredOf(
  { plan, revision, solver }: Session,
  isCoarse: boolean,
  control: Control,
): Measured | undefined {
  const { survey, drift } = revision;
  if (!survey || !drift || !(plan.measurements || survey.scanned.length || drift.notes.length))
    return undefined;
  const anchoring = isCoarse ? undefined : solver.anchoring(plan, control);
  const { misplaced = [], poolM = 0, trends = [] } = anchoring ?? {};
  const radios = radiosOf(plan).flatMap((placed): Measured['radios'] => {
    const { name } = placed.radio;
    const changed = drift.changed.find(({ radio }) => radio === name);
    const { surveyedDbm } = changed ?? {};
    if (changed && surveyedDbm === undefined) return [{ radio: name, state: 'moved' }];
    if (anchoring?.ownOf(mountingOf(placed))) return [{ radio: name, state: 'anchored', surveyedDbm }];
    if (misplaced.some(({ radio }) => radio === name)) return [{ radio: name, state: 'misplaced' }];
    return changed ? [{ radio: name, state: 'compared', surveyedDbm }] : [];
  });
  return {
    radios,
    bands: [...trends].map(([band, { offsetDb, slope }]) => ({ band, offsetDb, slope })),
    heard: survey.scanned.length,
    ours: survey.scanned.filter(({ stranger }) => stranger !== 'foreign').length,
    neighbours: survey.neighbours.length,
    notes: [
      ...drift.notes,
      misplaced.length > 0 &&
        `The readings of ${firstAndMore(misplaced.map(({ radio }) => radio))} fit another place far better, as if it had moved, so they correct nothing.`,
      poolM > HARMLESS_POOL_M &&
        `The survey is dense, so readings anchor the maps as the means of squares of up to ${formatLength(poolM, plan.units, 1)}.`,
    ].filter((note) => note !== false),
  };
}
