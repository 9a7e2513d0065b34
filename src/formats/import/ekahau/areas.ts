import type { Point } from '../../../plan/plan';
import type { FloorBuilder } from '../floor-builder';
import type { ImportDraft } from '../import-draft';
import type { Json } from '../json';
import { lossPerMetre, type Project } from './project';
import type { ServedArea } from './requirements';
import type { Storey } from './storeys';

/** Gives the areas that are to be served. */
export function addAreas(
  project: Project,
  { floorPlan, metres }: Storey,
  builder: FloorBuilder,
  draft: ImportDraft,
): ServedArea[] {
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
    if (!lossDbPerM) draft.leftOut.add('attenuating area(s) with no loss');
    else if (builder.isInTheWay('attenuating area(s)', type.number('lowerEdge'), type.number('upperEdge'))) {
      builder.addArea(type.text('name'), corners(area), lossDbPerM);
    }
  }
  const usual = project.table('requirements').find((profile) => profile.flag('isDefault'));
  return served.length > 0 ? served : [{ profile: usual }];
}
