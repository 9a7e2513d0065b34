import type { Point } from '../../../plan/plan';
import type { Draft } from '../draft';
import type { Json } from '../json';
import type { Sheet } from '../sheet';
import { lossPerMetre, type Project } from './project';
import type { ServedArea } from './requirements';
import type { Storey } from './storeys';

/** Gives the areas that are to be served. */
export function addAreas(
  project: Project,
  { floorPlan, metres }: Storey,
  sheet: Sheet,
  draft: Draft,
): ServedArea[] {
  const on = (table: string): Json[] => project.referringTo(floorPlan, table, 'floorPlanId');
  const corners = (area: Json): Point[] =>
    area
      .list('area')
      .flatMap((corner) => corner.point() ?? [])
      .map(metres);
  const served: ServedArea[] = [];
  for (const area of on('areas')) {
    const zone = sheet.addZone(area.text('name'), corners(area), 1);
    if (!zone) continue;
    sheet.addOutline(corners(area));
    served.push({ zone, profile: project.record('requirements', area.text('requirementId')) });
  }
  for (const area of on('exclusionAreas')) sheet.addZone(area.text('name'), corners(area), 0);
  for (const area of on('attenuationAreas')) {
    const type = project.record('attenuationAreaTypes', area.text('attenuationAreaTypeId'));
    const lossDbPerM = lossPerMetre(type);
    if (!lossDbPerM) draft.leftOut.add('attenuating area(s) with no loss');
    else if (sheet.isInTheWay('attenuating area(s)', type.number('lowerEdge'), type.number('upperEdge'))) {
      sheet.addArea(type.text('name'), corners(area), lossDbPerM);
    }
  }
  const usual = project.table('requirements').find((profile) => profile.flag('isDefault'));
  return served.length > 0 ? served : [{ profile: usual }];
}
