import { counted, groupBy, partOf, throwIfCancelled, type Control } from '../base';
import type { Analysis } from '../evaluation';
import { BANDS, type Band } from '../plan/radio-terms';
import { hasUsers, ourAccessPoints } from '../plan/radios';
import { MAPS, ofFloor, scatterSvg, spectrumSvg, type FrameRequest, type MapKind } from '../present/maps';
import { reportHtml, type ReportMap } from '../present/report';
import type { Problem } from '../runtime/named-files';
import { sharedPictures } from '../runtime/pictures';
import type { Revision } from '../runtime/revision';
import type { Session } from '../runtime/session';
import type { SurveyComparison } from '../survey';
import { exportAnswer, type Exported } from './export';
import { radioRows, requirementRows, simulationOf } from './figures';
import { drawnReading } from './maps/frame';
import type { Operation } from './operation';
import { renderSvg } from './render';

/** At this width the maps' lettering is as large as the page's own. */
const MAP_WIDTH = 860;
const SPECTRUM_WIDTH = 700;
const SOLVER_SHARE = 0.6;
const USUAL_MAPS: MapKind[] = ['pass-fail', 'signal', 'sinr', 'rate', 'server'];

interface WantedMap extends Pick<ReportMap, 'failed' | 'isForMounting'> {
  request: FrameRequest;
}

/** `title` serves where the plan names no site. */
export const report: Operation<{ title: string }, Exported> = {
  async run(session, { title }, context) {
    const { html, warnings } = await reportOf(session, title, context);
    return { content: Buffer.from(html), warnings };
  },
  answer: exportAnswer,
};

export async function reportOf(
  session: Session,
  title: string,
  control: Control,
): Promise<{ html: string; warnings: string[] }> {
  const { plan, revision } = session;
  const pictures = await sharedPictures(revision);
  const simulation = simulationOf(session, { uplink: true }, partOf(control, 0, SOLVER_SHARE));
  const analysis = session.analysis({}, control);
  const survey = session.surveyComparison(analysis, control);

  const requests = analysis.coverage.floors.flatMap(({ cellCount }, floor) =>
    cellCount === 0
      ? []
      : [
          ...analysis.bands.flatMap((band) => mapsWanted(analysis, floor, band, survey)),
          ...mountingMap(analysis, floor),
        ],
  );
  const drawing = partOf(control, SOLVER_SHARE, 1);
  const maps = requests.map(({ request, ...purpose }, index): ReportMap => {
    throwIfCancelled(drawing);
    drawing.progress(index / requests.length, 'Drawing the maps');
    const jammed = request.layers.some(({ kind }) => MAPS[kind].isHatchedInReport);
    const look = purpose.isForMounting
      ? { overlays: { numbers: true, links: false }, titles: ['Where to mount'] }
      : { overlays: { jammed } };
    const svg = renderSvg(
      session,
      { request, ...look, withinPage: true, width: MAP_WIDTH },
      pictures,
      control,
    );
    return { floor: request.floor, svg, ...purpose };
  });

  const html = reportHtml({
    title: plan.site ?? title,
    date: new Date(),
    plan,
    stepsM: simulation.floors.map(({ grids }) => grids.map(({ stepM }) => stepM)),
    bands: simulation.bands.map((figures) => ({
      ...figures,
      spectrumSvg: spectrumSvg(radioRows(analysis, figures.band), figures.band, {
        region: plan.region,
        width: SPECTRUM_WIDTH,
      }),
    })),
    users: simulation.users,
    groups: simulation.groups,
    requirements: simulation.requirements,
    maps,
    survey: survey && { ...survey, scatterSvg: scatterSvg(survey.readings.map(drawnReading)) },
    measured: simulation.measured,
    problems: [...unquoted(revision), ...pictures.problems],
  });
  return { html, warnings: pictures.problems.map(({ message }) => message) };
}

/** The faults of a survey or an antenna file quote its contents, such as neighbours' names, which a report must not show. */
function unquoted({ plan, problems, fileProblems }: Revision): Problem[] {
  const paths = new Map([...plan.surveys, ...plan.antennaFiles].map(({ line, path }) => [line, path]));
  const isOfFile = (problem: Problem): boolean => fileProblems.includes(problem) && paths.has(problem.line);
  const ofFiles = [...groupBy(problems.filter(isOfFile), ({ line }) => line)].map(([line, own]): Problem => {
    const isLost = own.some(({ severity }) => severity === 'error');
    const message = `${paths.get(line)} ${isLost ? 'cannot be read' : `has ${counted(own.length, 'warning')}`}. \`wilde check\` and the editor say more.`;
    return { severity: isLost ? 'error' : 'warning', message, line, column: 0 };
  });
  return [...problems.filter((problem) => !isOfFile(problem)), ...ofFiles].sort((a, b) => a.line - b.line);
}

function mountingMap({ plan, bands: [band = BANDS[0]] }: Analysis, floor: number): WantedMap[] {
  const isEquipped = ourAccessPoints(plan).some((accessPoint) => accessPoint.floor === floor);
  return isEquipped ? [{ request: { floor, band, layers: [] }, isForMounting: true }] : [];
}

/** The usual maps, and those that the clients, the survey and the failed requirements of the floor call for. */
function mapsWanted(analysis: Analysis, floor: number, band: Band, survey?: SurveyComparison): WantedMap[] {
  const mapOf = (kind: MapKind): FrameRequest => ({ floor, band, layers: [{ kind }] });
  const isHere = (item: { floor: number; band: Band }): boolean => item.floor === floor && item.band === band;
  const maps: WantedMap[] = USUAL_MAPS.map((kind) => ({ request: mapOf(kind) }));
  const here = (field: Float32Array): Float32Array => ofFloor({ analysis, floor }, field);
  // What is about all bands together comes after the last.
  const isLast = band === analysis.bands.at(-1);
  if (hasUsers(analysis.plan) && here(analysis.load().airtimeField(band)).some((share) => share > 0))
    maps.push({ request: mapOf('airtime') });
  if (isLast && here(analysis.load().throughputFields().mbps).some((mbps) => mbps >= 0))
    maps.push({ request: mapOf('throughput') });
  if (analysis.plan.clients.some(isHere)) maps.push({ request: mapOf('uplink') });
  if (survey?.readings.some(isHere)) maps.push({ request: { ...mapOf('survey-error'), survey: true } });
  if (analysis.plan.measurements?.anchors.some((anchor) => anchor.band === band))
    maps.push({ request: mapOf('uncertainty') });

  for (const { requirement, line, passed, demand, band: tested } of requirementRows(analysis)) {
    if (passed || (tested ? tested !== band : !isLast)) continue;
    if (!here(analysis.failingField(requirement, band)).includes(1)) continue;
    const kind = requirement.metric === 'users' ? 'server' : requirement.metric;
    maps.push({ request: { ...mapOf(kind), requirement: line }, failed: demand });
  }
  return maps;
}
