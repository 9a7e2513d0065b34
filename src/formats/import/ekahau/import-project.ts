import { InputError, rounded } from '../../../base';
import { DEFAULTS } from '../../../plan/defaults';
import { perBand } from '../../../plan/radio-terms';
import { FloorBuilder, IN_PLACE, type Placement } from '../floor-builder';
import { clamped, losses, tidyName, type ImportDraft } from '../import-draft';
import type { ImportOptions } from '../types';
import { addAccessPoints } from './access-points';
import { lossPerMetre, type Project } from './project';
import { addRequirements, type ServedArea } from './requirements';
import { alignment, floorPlansOf, storeyOf, type FloorsById, type Storey } from './storeys';
import { addSurveys } from './surveys';
import { addAreas, addWalls } from './walls';

/** Between floors that are not above one another, so that none hears the other. */
const APART_DB = 100;

export function importProject(project: Project, options: ImportOptions, draft: ImportDraft): void {
  const storeys = floorPlansOf(project).map((floorPlan) => storeyOf(project, floorPlan, options));
  if (storeys.length === 0) {
    throw new InputError(
      'The project is empty: it has no floor plan with a size. Add one in Ekahau, and save it again.',
    );
  }
  draft.plan.site = tidyName(project.document('project').text('name')) || undefined;
  draft.leftOut.add('floor(s) with no size', project.table('floorPlans').length - storeys.length);

  const placements = new Map<Storey, Placement>();
  const floors: FloorsById = new Map();
  const areas: ServedArea[] = [];
  const all = storeys.map((storey, index): [Storey, FloorBuilder] => {
    const { floorPlan } = storey;
    const aligned = alignment(project, storey, placements);
    placements.set(storey, aligned ?? IN_PLACE);
    const builder = new FloorBuilder(draft, floorPlan.text('name'), aligned ?? IN_PLACE, 2);
    floors.set(floorPlan.text('id'), [storey, builder]);
    if (index > 0) stack(project, storeys[index - 1], storey, builder, !!aligned, draft);
    const imageIds = [floorPlan.text('bitmapImageId'), floorPlan.text('imageId')].filter(Boolean);
    if (imageIds.length > 0)
      builder.addPicture(
        project.image(imageIds[0]) ?? project.image(imageIds[1]),
        storey.widthM,
        storey.depthM,
      );
    areas.push(...addAreas(project, storey, builder, draft));
    return [storey, builder];
  });
  addWalls(project, floors, draft);
  addAccessPoints(project, floors, draft);
  for (const [{ crop }, builder] of all) builder.bound(crop);
  addSurveys(project, floors, draft);

  draft.leftOut.add('note(s)', project.table('notes').length);
  draft.leftOut.add('hole(s) in floors', project.table('holeInFloorAreas').length);
  addRequirements(areas, draft);
}

/** Ekahau's `height` is taken as the clear height, and `thickness` as that of the slab underfoot. */
function stack(
  project: Project,
  below: Storey,
  { level }: Storey,
  { floor, index }: FloorBuilder,
  aligned: boolean,
  draft: ImportDraft,
): void {
  if (!level.present || level.text('buildingId') !== below.level.text('buildingId')) {
    floor.slabLossDb = perBand(() => APART_DB);
    draft.warn(
      `Floor "${floor.name}" is not in one building with the floor before it, so a slab of ${APART_DB} dB keeps them apart.`,
    );
    return;
  }
  if (!aligned)
    draft.warn(
      `Floor "${floor.name}" has no alignment points, so its picture's lower left corner is at (0, 0).`,
    );
  const thicknessM = level.number('thickness') ?? 0;
  const lossDbPerM = lossPerMetre(project.record('floorTypes', level.text('floorTypeId')));
  if (lossDbPerM && thicknessM > 0)
    floor.slabLossDb = losses(perBand((band) => lossDbPerM[band] * thicknessM));
  const clearM = below.level.number('height');
  draft.plan.floors[index - 1].heightM = clearM
    ? rounded(clamped(clearM + thicknessM, 1, 300), 2)
    : DEFAULTS.floorHeightM;
}
