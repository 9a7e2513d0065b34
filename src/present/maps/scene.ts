import { isDirectional } from '../../plan/antennas';
import { allPoints, devicesOn, type Contents } from '../../plan/contents';
import { boundsOf, type Bounds } from '../../plan/geometry';
import type { Devices, Floor, Material, Model, Plan, Point, Radio, Requirement } from '../../plan/plan';
import { BANDS, perBand, type Band, type PerBand, type Region } from '../../plan/radio-terms';
import { hasUsers, ourRadios, servedBands } from '../../plan/radios';
import { serviceArea } from '../../plan/service-area';
import { isOpening, pathOf } from '../../plan/walls';
import { rateAt, ratesOf } from '../../wifi';

/** What is drawn of one floor, with the devices on it, and what the pickers offer. It survives JSON, and needs no solver. */
export interface Scene extends Devices {
  site?: string;
  units: Plan['units'];
  region?: Region;
  floorNames: string[];
  floorIndex: number;
  floor: Floor;
  serviceArea: Point[][];
  materials: Material[];
  /** The bands that we serve; never empty. */
  bands: Band[];
  /** The channels of our radios in the whole building, in ascending order. */
  channels: PerBand<number[]>;
  radioNames: PerBand<string[]>;
  /** The fastest that any of our radios can send. */
  topRateMbps: PerBand<number>;
  receiver: Plan['receiver'];
  requirements: Requirement[];
  /** For each antenna pattern that is known, whether it favours one direction along the floor. */
  beams: Record<string, boolean | undefined>;
  users: Plan['users'];
  /** Whether it has those, or clients with a demand. */
  hasUsers: boolean;
  hasClients: boolean;
  hasSurvey: boolean;
  isAnchored: boolean;
  /** The names of the access points that wait for a place. */
  unplaced: string[];
  models: Model[];
  /** The names of the antenna patterns, built in and declared. */
  antennas: string[];
  /** For the preview: see `wallsBelow`. */
  below?: Point[][];
}

/** A floor that the plan no longer has gives the top one. */
export function sceneOf(plan: Plan, floor: number): Scene {
  const floorIndex = Math.max(0, Math.min(floor, plan.floors.length - 1));
  const bands = servedBands(plan);
  const fileAntennas = plan.antennaFiles.map(({ name }) => name.toLowerCase());
  return {
    site: plan.site,
    units: plan.units,
    region: plan.region,
    floorNames: plan.floors.map(({ name }) => name),
    floorIndex,
    floor: plan.floors[floorIndex],
    serviceArea: serviceArea(plan, floorIndex),
    materials: [...plan.materials.values()],
    ...devicesOn(plan, floorIndex),
    bands: bands.length > 0 ? bands : [BANDS[0]],
    channels: perBand((band) => channelsOf(ourRadios(plan, band))),
    radioNames: perBand((band) => ourRadios(plan, band).map(({ name }) => name)),
    topRateMbps: perBand((band) =>
      Math.max(1, ...ourRadios(plan, band).map((radio) => topRateOf(radio, plan))),
    ),
    receiver: plan.receiver,
    requirements: plan.requirements,
    beams: Object.fromEntries(
      [...plan.antennaPatterns].map(([name, pattern]) => [name, isDirectional(pattern)]),
    ),
    users: plan.users,
    hasUsers: hasUsers(plan),
    hasClients: plan.clients.length > 0,
    hasSurvey: plan.surveys.length > 0,
    isAnchored: plan.surveys.some(({ anchored }) => anchored),
    unplaced: plan.unplaced.map(({ name }) => name),
    models: plan.models,
    antennas: [...new Set([...plan.antennaPatterns.keys(), ...fileAntennas])],
  };
}

/** Those of the floor under this one, as open lines. None under the lowest. */
export function wallsBelow({ floors }: Plan, floor: number): Point[][] {
  const below = Math.min(floor, floors.length - 1) - 1;
  return (floors[below]?.structures ?? []).filter((structure) => !isOpening(structure)).map(pathOf);
}

export function hasRadios({ radioNames }: Scene): boolean {
  return BANDS.some((band) => radioNames[band].length > 0);
}

/** In ascending order. */
export function channelsOf(radios: { channel?: number }[]): number[] {
  return [...new Set(radios.flatMap(({ channel }) => channel ?? []))].sort((a, b) => a - b);
}

function topRateOf({ standard, widthMhz }: Radio, { receiver }: Plan): number {
  return rateAt(ratesOf(standard, widthMhz, receiver.streams), Infinity);
}

/** Of everything but the picture. Undefined on an empty floor. */
export function sceneBounds(scene: Scene): Bounds | undefined {
  return boundsOf([...scene.serviceArea.flat(), ...allPoints(contentsOf(scene))]);
}

export function contentsOf(scene: Scene): Contents {
  return { ...scene, ...scene.floor };
}
