import { jsonText, rounded } from '../../base';
import { isDirectional, patternOf, peakGainDbi } from '../../plan/antennas';
import type { AccessPoint, Floor, Material, Plan, Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { servedBands } from '../../plan/radios';
import { wallsOf, type Wall } from '../../plan/walls';
import { BAND_NAMES, EXTRAS } from '../openintent-terms';
import { wordFrom } from '../text/safe-names';
import type { FloorFrame } from './openintent-frame';

const VERSION = '2.0.1';

/** `frames` has one for each floor. */
export function openIntentDocument(plan: Plan, frames: FloorFrame[]): string {
  const { receiver } = plan;
  // OpenIntent has one loss for all bands, and other tools design for 5 GHz first.
  const served = servedBands(plan);
  const band = served.includes('5GHz') ? '5GHz' : (served[0] ?? '5GHz');
  const walls = plan.floors.map((floor) => wallsOf(floor, plan.materials));
  const materials = new Map(walls.flat().map(({ material }) => [material.name, material]));
  const devices = (neighbours: boolean): object[] =>
    plan.accessPoints
      .filter(({ neighbour }) => neighbour === neighbours)
      .map((accessPoint) => accessPointOf(plan, accessPoint, frames[accessPoint.floor]));
  const document = {
    openintent_version: VERSION,
    building: {
      name: plan.site ?? 'Building',
      floors: plan.floors.map(({ name }, level) => ({
        floorplan_name: name,
        floor_level: level,
        transform: frames[level].transform(),
      })),
    },
    floorplans: plan.floors.map((floor, level) => ({
      name: floor.name,
      project_name: plan.site,
      floor_id: String(level),
      ...floorplanOf(floor, walls[level], frames[level], band),
    })),
    wall_materials: [...materials.values()].map((material) => materialOf(material, band)),
    accesspoints: unlessEmpty(devices(false)),
    // Among the access points, other tools would take neighbours for ours.
    [EXTRAS]: {
      neighbours: devices(true),
      antennas: patternsOf(plan),
      receiver: receiver.isImplied
        ? undefined
        : { kind: receiver.kind, loss_db: receiver.lossDb, streams: receiver.streams },
    },
  };
  return jsonText(document);
}

/** The schema wants some lists to be absent rather than empty. */
function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

function floorplanOf(floor: Floor, walls: Wall[], frame: FloorFrame, band: Band): object {
  const outlines = floor.structures.filter(({ kind }) => kind === 'outline');
  const excluded = floor.zones.filter(({ weight }) => weight === 0);
  return {
    map_uri: frame.picture?.uri,
    dimensions: frame.dimensions(floor.heightM),
    wall_segments: unlessEmpty(
      walls.map(({ from, to, material }) => ({
        wall_type: material.name,
        start_point: frame.wallPoint(from),
        end_point: frame.wallPoint(to),
      })),
    ),
    coverage_areas: [
      ...outlines.map(({ points }) => ({ area: frame.area(points), exclusion: false })),
      ...excluded.map(({ name, polygon }) => ({
        area: frame.area(polygon),
        exclusion: true,
        [EXTRAS]: { name },
      })),
    ],
    attenuation_areas: floor.areas.map(({ name, polygon, lossDbPerM }) => ({
      area: frame.area(polygon),
      area_material: {
        name,
        rf_properties: { attenuation_per_m: lossDbPerM[band] },
        [EXTRAS]: { loss_db: lossDbPerM },
      },
    })),
    [EXTRAS]: { slab_db: floor.slabLossDb },
  };
}

function materialOf({ name, lossDb, reflectionDb }: Material, band: Band): object {
  return {
    name,
    rf_properties: { attenuation_flat: lossDb[band] },
    [EXTRAS]: { loss_db: lossDb, reflection_db: reflectionDb },
  };
}

function accessPointOf(plan: Plan, accessPoint: AccessPoint, frame: FloorFrame): object {
  const { name, floor, at, heightM, radios } = accessPoint;
  return {
    name,
    floorplan_name: plan.floors[floor].name,
    regulatory_domain: plan.region,
    coordinates: frame.coordinates(at, heightM),
    orientation: orientationOf(radios[0]),
    dot11_radios: radios.map((radio, id) => radioOf(plan, radio, id)),
    antennas: radios.map((radio) => antennaOf(plan, radio)),
  };
}

/** The name that an import gives to the pattern. */
function patternName(key: string): string {
  return wordFrom(key, 'antenna');
}

/** OpenIntent's tilt is positive upward. */
function orientationOf({ antenna }: Radio): { rotation: number; tilt: number } {
  return { rotation: rounded((antenna.directionDeg + 360) % 360, 4), tilt: rounded(-antenna.tiltDeg, 4) };
}

function radioOf(plan: Plan, radio: Radio, id: number): object {
  const { pattern, gainDbi, directionDeg, tiltDeg } = radio.antenna;
  return {
    id,
    radio_function: radio.off ? 'DISABLED' : 'CLIENT_ACCESS',
    band: BAND_NAMES[radio.band],
    channel: radio.channel,
    channel_width: `${radio.widthMhz}_MHz`,
    channel_assignment: radio.locked ? 'MANUAL' : 'AUTOMATIC',
    // The schema's power is that of each chain. A plan knows only the sum.
    mimo_chains: 1,
    transmit_power: rounded(radio.powerDbm, 0),
    transmit_eirp: rounded(radio.powerDbm + peakGainDbi(plan, radio.antenna), 2),
    [EXTRAS]: {
      standard: radio.standard,
      power_dbm: radio.powerDbm,
      bond: radio.bond,
      bssid: radio.bssid,
      other_bssids: radio.otherBssids,
      antenna: { pattern: patternName(pattern), gain_dbi: gainDbi, direction: directionDeg, tilt: tiltDeg },
    },
  };
}

function antennaOf(plan: Plan, radio: Radio): object {
  const directional = isDirectional(patternOf(plan, radio.antenna));
  return {
    vendor: 'generic',
    model: radio.antenna.pattern,
    antenna_type: directional ? 'DIRECTIONAL' : 'OMNIDIRECTIONAL',
    bands: [{ band: BAND_NAMES[radio.band], gain: rounded(peakGainDbi(plan, radio.antenna), 2) }],
    orientation: orientationOf(radio),
  };
}

/** Those read from files. */
function patternsOf({ antennaFiles, antennaPatterns }: Plan): object[] {
  return antennaFiles.flatMap(({ name }) => {
    const pattern = antennaPatterns.get(name.toLowerCase());
    if (!pattern) return [];
    return {
      name: patternName(name.toLowerCase()),
      gain_dbi: pattern.peakGainDbi,
      horizontal_db: pattern.horizontalDb.map((db) => rounded(db, 2)),
      vertical_db: pattern.verticalDb.map((db) => rounded(db, 2)),
    };
  });
}
