import { groupBy, InputError, rounded } from '../../../base';
import { RECEIVER_LOSSES_DB } from '../../../plan/defaults';
import type { Receiver } from '../../../plan/plan';
import { RECEIVER_KINDS, type Region } from '../../../plan/radio-terms';
import { regionNamed } from '../../../wifi';
import { EXTRAS } from '../../openintent-terms';
import { FloorBuilder, type Placement } from '../floor-builder';
import { clamped, losses, tidyName, type ImportDraft } from '../import-draft';
import { byKey, Json } from '../json';
import type { UnscaledFloor } from '../types';
import { addAccessPoint } from './access-points';
import { cornersOf, frameOf, unitLengthM, unscaledSize, type Frame } from './frame';
import { byBand, WallReader } from './walls';

/** An OpenIntent document, and the pictures of the archive around it. */
export interface Intent {
  document: Json;
  picture: (uri: string) => Uint8Array | undefined;
}

/** Any of these keys marks a document as OpenIntent. */
const MARKS = [
  'openintent_version',
  'floorplan_version',
  'accesspoint_version',
  'floorplans',
  'accesspoints',
];

const UNUSED = {
  holes_in_floor: 'hole(s) in floors',
  survey_paths: 'survey path(s)',
  elevated_areas: 'raised area(s)',
};

export function isIntent(document: Json): boolean {
  return MARKS.some((key) => document.at(key).present);
}

export function unscaledFloorplans({ document }: Intent): UnscaledFloor[] {
  return document.list('floorplans').flatMap((floorplan) => unscaledSize(floorplan) ?? []);
}

export function importIntent({ document, picture }: Intent, draft: ImportDraft): void {
  const levels = byKey(document.at('building').list('floors'), 'floorplan_name');
  const floorplans = stacked(document, levels, draft);
  const walls = new WallReader(document, draft);
  const floors = floorplans.map((floorplan) => {
    const level = levels.get(floorplan.text('name')) ?? new Json();
    const frame = frameOf(floorplan, draft.options);
    const placement = placementOf(level.at('transform'), frame, draft);
    const builder = new FloorBuilder(draft, floorplan.text('name'), placement, 3);
    if (frame.ceilingM) builder.floor.heightM = rounded(clamped(frame.ceilingM, 1, 300), 3);
    builder.floor.slabLossDb = losses(byBand(floorplan.at(EXTRAS).at('slab_db')) ?? builder.floor.slabLossDb);
    if ((floorplan.number('rotation') ?? 0) % 360 !== 0)
      draft.doubts.add(
        'floor(s) stated a rotation of the drawing, which was not applied. Check that the walls lie on the picture.',
      );
    const uri = floorplan.text('map_uri');
    if (uri && frame.widthM > 0) builder.addPicture(picture(uri), frame.widthM, frame.depthM);
    addAreas(document, floorplan, frame, builder);
    walls.add(floorplan, frame, builder);
    for (const [key, noun] of Object.entries(UNUSED)) draft.leftOut.add(noun, floorplan.list(key).length);
    return { name: floorplan.text('name'), frame, builder };
  });

  addSettings(document, draft);
  const neighbours = new Set(document.at(EXTRAS).list('neighbours'));
  for (const accessPoint of [...document.list('accesspoints'), ...neighbours]) {
    const wanted = accessPoint.text('floorplan_name');
    const home =
      floors.find(({ name }) => name === wanted) ??
      (floors.length === 1 && !(wanted && floors[0].name) ? floors[0] : undefined);
    if (home) addAccessPoint(accessPoint, neighbours.has(accessPoint), home.frame, home.builder);
    else draft.leftOut.add('access point(s) not placed on a floor');
  }
  for (const { frame, builder } of floors) {
    if (frame.widthM > 0 && !document.at(EXTRAS).present)
      builder.bound({ minX: 0, minY: 0, maxX: frame.widthM, maxY: frame.depthM });
  }
  draft.leftOut.add('network switch(es)', document.list('switches').length);
  const hasWalls = draft.plan.floors.some(({ structures }) => structures.length > 0);
  if (!floors[0].frame.widthM && draft.plan.accessPoints.length === 0 && !hasWalls) {
    throw new InputError(
      'The file is empty: it has no floor plan with a size, and no access point with a place.',
    );
  }
}

/** Lowest first. A list of access points alone gets one bare floor. */
function stacked(document: Json, levels: Map<string | undefined, Json>, draft: ImportDraft): Json[] {
  const floorplans = document.list('floorplans');
  if (floorplans.length === 0) {
    const names = new Set(document.list('accesspoints').map((one) => one.text('floorplan_name')));
    return names.size > 0 ? [...names].map((name) => new Json({ name })) : [new Json({})];
  }
  if (floorplans.length > 1 && floorplans.some((one) => !levels.has(one.text('name')))) {
    draft.warn('The file does not say how its floors are stacked. Check their order, and that they line up.');
  }
  const levelOf = (one: Json): number | undefined =>
    levels.get(one.text('name'))?.number('floor_level') ?? one.number('floor_id');
  const numbered = floorplans.every((one) => levelOf(one) !== undefined);
  return numbered ? floorplans.toSorted((a, b) => (levelOf(a) ?? 0) - (levelOf(b) ?? 0)) : floorplans;
}

function placementOf(transform: Json, frame: Frame, draft: ImportDraft): Placement {
  if (['scale_x', 'scale_y'].some((key) => (transform.number(key) ?? 1) !== 1)) {
    draft.doubts.add(
      'floor(s) kept the stated size, though the building stretches the drawing. Check that the floors line up.',
    );
  }
  const [x, y] = ['x_offset', 'y_offset']
    .map((key) => transform.at(key))
    .map((offset) => (offset.number('value') ?? 0) * (unitLengthM(offset.text('unit'), frame) ?? 1));
  return { turnRad: (((transform.number('rotation') ?? 0) % 360) * Math.PI) / 180, shift: { x, y } };
}

function addAreas(document: Json, floorplan: Json, frame: Frame, builder: FloorBuilder): void {
  for (const area of floorplan.list('coverage_areas')) {
    if (area.flag('exclusion')) builder.addZone(area.at(EXTRAS).text('name'), cornersOf(area, frame), 0);
    else builder.addOutline(cornersOf(area, frame));
  }
  const declared = byKey(document.list('area_materials'), 'name');
  for (const area of floorplan.list('attenuation_areas')) {
    const own = area.at('area_material');
    const name = own.text('name') ?? area.text('area_material');
    const material = own.at('rf_properties').present ? own : (declared.get(name) ?? own);
    const lossDbPerM = byBand(
      material.at(EXTRAS).at('loss_db'),
      material.at('rf_properties').number('attenuation_per_m'),
    );
    const [bottomM, topM] = [material.number('bottom_height'), material.number('top_height')];
    if (!lossDbPerM) builder.draft.leftOut.add('attenuating area(s) with no loss per metre');
    else if (builder.isInTheWay('attenuating area(s)', bottomM, topM))
      builder.addArea(name, cornersOf(area, frame), lossDbPerM);
  }
}

function addSettings(document: Json, draft: ImportDraft): void {
  const { plan } = draft;
  plan.site = tidyName(document.list('floorplans')[0]?.text('project_name')) || undefined;
  plan.region = regionOf(document, draft);
  plan.receiver = receiverOf(document.at(EXTRAS).at('receiver')) ?? plan.receiver;
  for (const antenna of document.at(EXTRAS).list('antennas')) {
    const [horizontalDb, verticalDb] = ['horizontal_db', 'vertical_db'].map((key) =>
      antenna.numbers(key).map((db) => clamped(db, 0, 200)),
    );
    if (horizontalDb.length !== 360 || verticalDb.length !== 360) continue;
    const peakGainDbi = clamped(antenna.number('gain_dbi') ?? 0, -30, 50);
    draft.addAntenna(antenna.text('name') ?? '', { peakGainDbi, horizontalDb, verticalDb });
  }
}

/** That of most access points, or else the building's. */
function regionOf(document: Json, draft: ImportDraft): Region | undefined {
  const building = document.at('building');
  const domains = document.list('accesspoints').flatMap((one) => one.text('regulatory_domain') || []);
  const country = building.at('address').text('country') || undefined;
  const stated = domains.flatMap((name) => regionNamed(name) ?? []);
  const byUse = [...groupBy(stated, String)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([region]) => region);
  const home = country === undefined ? undefined : regionNamed(country);
  // A domain such as ETSI says less than the building's own country.
  const isFamily = domains.every((name) => /^(etsi|fcc)$/i.test(name));
  const region = isFamily ? (home ?? byUse.at(0)) : (byUse.at(0) ?? home);
  const others = [...new Set([...byUse, ...(home && region !== 'EU' ? [home] : [])])].filter(
    (each) => each !== region,
  );
  const unknown = domains.find((name) => !regionNamed(name)) ?? (region ? undefined : country);
  if (others.length > 0 && !isFamily)
    draft.warn(`The file names several countries. The plan follows ${region}, not ${others.join(' or ')}.`);
  if (unknown !== undefined)
    draft.warn(
      `The file names the country "${tidyName(unknown)}", whose rules are not known. Check the plan's "region".`,
    );
  return region;
}

function receiverOf(stated: Json): Receiver | undefined {
  const kind = stated.oneOf('kind', RECEIVER_KINDS);
  const lossDb = kind ? RECEIVER_LOSSES_DB[kind] : stated.number('loss_db');
  const streams = Math.round(clamped(stated.number('streams') ?? 1, 1, 8));
  return lossDb === undefined
    ? undefined
    : { ...(kind && { kind }), lossDb: clamped(lossDb, 0, 60), streams };
}
