import type { Control } from '../../base/control';
import type { Analysis } from '../../evaluation';
import type { Band } from '../../plan/radio-terms';
import { hasUsers } from '../../plan/users';
import type { Needs, Session } from '../../runtime/session';
import type { SurveyComparison } from '../../survey';
import type { BandResult, Simulation } from '../results';
import { measuredOf } from './measured';
import { radioRows } from './radio-rows';
import { requirementRows } from './requirement-rows';

export function simulate(session: Session, needs: Needs, control: Control): Simulation {
  const analysis = session.analysis(needs, control);
  const measured = measuredOf(session, analysis.coverage.coarse, control);
  return {
    ...simulationOf(analysis, session.surveyComparison(analysis, control)),
    ...(measured && { measured }),
  };
}

export function simulationOf(analysis: Analysis, survey?: SurveyComparison): Simulation {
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
