import { perBand } from '../../../plan/radio-terms';
import { kindNamed, type ProjectWall } from '../floor-builder';
import type { ImportDraft } from '../import-draft';
import type { Json } from '../json';
import { guessedMaterial } from '../material-names';
import { lossPerMetre, type Project } from './project';
import type { FloorsById } from './storeys';

export function addWalls(project: Project, floors: FloorsById, draft: ImportDraft): void {
  const materials = new Map<string | undefined, string>();
  const walls = new Map([...floors.values()].map(([, builder]) => [builder, [] as ProjectWall[]]));
  for (const segment of project.table('wallSegments')) {
    const listed = segment.texts('wallPoints');
    const ids = listed.length > 0 ? listed : [segment.text('point1Id'), segment.text('point2Id')];
    const ends = ids.map((id) => project.record('wallPoints', id).at('location'));
    const [from, to] = ends.map((end) => end.at('coord').point());
    const [storey, builder] = floors.get(ends[0].text('floorPlanId') ?? '') ?? [];
    if (!from || !to || !storey || !builder) {
      draft.leftOut.add('wall(s) whose ends are missing');
      continue;
    }
    const typeId = segment.text('wallTypeId');
    const type = project.record('wallTypes', typeId);
    if (!builder.isInTheWay('wall(s)', type.number('lowerEdge'), type.number('upperEdge'))) continue;
    const material = materials.get(typeId) ?? materialOf(type, draft);
    materials.set(typeId, material);
    const kind = kindNamed(`${type.text('key')} ${type.text('name')}`);
    walls.get(builder)?.push({ from: storey.metres(from), to: storey.metres(to), material, kind });
  }
  for (const [builder, ofFloor] of walls) builder.addWalls(ofFloor);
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
