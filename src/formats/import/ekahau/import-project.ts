import { cached, InputError } from '../../../base';
import type { Point } from '../../../plan/plan';
import { perBand } from '../../../plan/radio-terms';
import { guessedMaterial, kindNamed, type ProjectWall } from '../floor-builder';
import { tidyName, type ImportDraft } from '../import-draft';
import type { Json } from '../json';
import { addAccessPoints } from './access-points';
import { lossPerMetre, type Project } from './project';
import { addRequirements, type ServedArea } from './requirements';
import { addStorey, floorPlansOf, type FloorsById, type Storey } from './storeys';
import { addSurveys } from './surveys';

export function importProject(project: Project, draft: ImportDraft): void {
  const floorPlans = floorPlansOf(project);
  if (floorPlans.length === 0) {
    throw new InputError(
      'The project is empty: it has no floor plan with a size. Add one in Ekahau, and save it again.',
    );
  }
  draft.plan.site = tidyName(project.document('project').text('name')) || undefined;
  draft.leftOut.add('floor(s) with no size', project.table('floorPlans').length - floorPlans.length);

  const storeys: Storey[] = [];
  const areas: ServedArea[] = [];
  for (const floorPlan of floorPlans) {
    const storey = addStorey(project, floorPlan, storeys, draft);
    storeys.push(storey);
    areas.push(...addAreas(project, storey));
  }
  const floors = new Map(storeys.map((storey) => [storey.floorPlan.text('id'), storey]));
  addWalls(project, floors, draft);
  addAccessPoints(project, floors, draft);
  for (const { crop, builder } of storeys) builder.bound(crop);
  addSurveys(project, floors, draft);

  draft.leftOut.add('note(s)', project.table('notes').length);
  draft.leftOut.add('hole(s) in floors', project.table('holeInFloorAreas').length);
  addRequirements(areas, draft);
}

function addWalls(project: Project, floors: FloorsById, draft: ImportDraft): void {
  const materials = new Map<string | undefined, string>();
  const walls = new Map([...floors.values()].map((storey) => [storey, [] as ProjectWall[]]));
  for (const segment of project.table('wallSegments')) {
    const listed = segment.texts('wallPoints');
    const ids = listed.length > 0 ? listed : [segment.text('point1Id'), segment.text('point2Id')];
    const ends = ids.map((id) => project.record('wallPoints', id).at('location'));
    const [from, to] = ends.map((end) => end.at('coord').point());
    const storey = floors.get(ends[0].text('floorPlanId') ?? '');
    if (!from || !to || !storey) {
      draft.leftOut.add('wall(s) whose ends are missing');
      continue;
    }
    const typeId = segment.text('wallTypeId');
    const type = project.record('wallTypes', typeId);
    if (!storey.builder.isInTheWay('wall(s)', type.number('lowerEdge'), type.number('upperEdge'))) continue;
    const material = cached(materials, typeId, () => materialOf(type, draft));
    const kind = kindNamed(`${type.text('key')} ${type.text('name')}`);
    walls.get(storey)?.push({ from: storey.metres(from), to: storey.metres(to), material, kind });
  }
  for (const [{ builder }, ofFloor] of walls) builder.addWalls(ofFloor);
}

/** Old schemas give the loss of the whole wall, and new ones the loss per metre of its thickness. */
function materialOf(type: Json, draft: ImportDraft): string {
  const name = type.text('name') ?? 'unknown';
  const [totalDb, thicknessM] = [type.number('totalAttenuation'), type.number('thickness')];
  const perMetreDb = lossPerMetre(type);
  const lossDb =
    perMetreDb && thicknessM
      ? perBand((band) => perMetreDb[band] * thicknessM)
      : totalDb !== undefined && perBand(() => totalDb);
  return lossDb ? draft.addMaterial(name, lossDb) : guessedMaterial(name, draft);
}

/** Adds a floor's zones and attenuating areas, and returns those that are to be served. */
function addAreas(project: Project, { floorPlan, metres, builder }: Storey): ServedArea[] {
  const on = (table: string): Json[] => project.referringTo(floorPlan, table, 'floorPlanId');
  const corners = (area: Json): Point[] =>
    area
      .list('area')
      .flatMap((corner) => corner.point() ?? [])
      .map(metres);
  const served: ServedArea[] = [];
  for (const area of on('areas')) {
    const zone = builder.addZone(area.text('name'), corners(area), 1);
    if (!zone) continue;
    builder.addOutline(corners(area));
    served.push({ zone, profile: project.record('requirements', area.text('requirementId')) });
  }
  for (const area of on('exclusionAreas')) builder.addZone(area.text('name'), corners(area), 0);
  for (const area of on('attenuationAreas')) {
    const type = project.record('attenuationAreaTypes', area.text('attenuationAreaTypeId'));
    const lossDbPerM = lossPerMetre(type);
    if (!lossDbPerM) builder.draft.leftOut.add('attenuating area(s) with no loss');
    else if (builder.isInTheWay('attenuating area(s)', type.number('lowerEdge'), type.number('upperEdge'))) {
      builder.addArea(type.text('name'), corners(area), lossDbPerM);
    }
  }
  const usual = project.table('requirements').find((profile) => profile.flag('isDefault'));
  return served.length > 0 ? served : [{ profile: usual }];
}
