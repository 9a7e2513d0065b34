import type { Contents, DeviceKind, ShapeKind } from './contents';
import type {
  AccessPoint,
  Calibration,
  Floor,
  Material,
  Model,
  Point,
  Requirement,
  SurveyReference,
} from './plan';
import type { Band, Bond, PerBand, WidthMhz } from './radio-terms';

/** Each is for the statements that have it. `null` takes the model away. */
export interface Properties {
  name?: string;
  model?: string | null;
  /** `null`, for a spot: that of the model. */
  heightM?: number | null;
  /** Of a client. */
  powerDbm?: number;
  band?: Band;
  /** Of a client. `null`: all that it can get. */
  demandMbps?: number | null;
  weight?: number;
  excluded?: boolean;
  noAp?: boolean;
  lossDbPerM?: number;
}

/** `null` leaves the channel to the search. Switching on a radio that is not there adds it. */
export interface RadioProperties {
  on?: boolean;
  powerDbm?: number;
  widthMhz?: WidthMhz;
  channel?: number | null;
  locked?: boolean;
  pattern?: string;
  directionDeg?: number;
  tiltDeg?: number;
}

/** What a search sets on one of our radios, by its name. What is absent stays. */
export interface Retuning {
  radio: string;
  channel?: number;
  widthMhz?: WidthMhz;
  powerDbm?: number;
  off?: boolean;
}

/** What a list sets on one radio. What is absent stays. */
export interface RadioUpdate extends Omit<Retuning, 'radio'> {
  band: Band;
  /** Into the radios of its access point. Absent: a new one. */
  index?: number;
  /** `null` takes it away. */
  bond?: Bond | null;
  /** Besides those that it has. */
  addresses: string[];
}

/** What a list sets on the access point of that name, or on a new one. A new one without `at` is unplaced. */
export interface AccessPointUpdate {
  name: string;
  floor?: number;
  at?: Point;
  heightM?: number;
  radios: RadioUpdate[];
}

/** Those that need no more than points and a material. An area must also state its loss. */
export type DrawnShape = Exclude<ShapeKind, 'area'>;

/**
 * What the preview, the search and calibration may ask of the text. `src/language` turns each into a narrow
 * edit. Lengths are in metres, `floor` is an index, and `line` is that of the statement meant.
 */
export type PlanChange =
  | { kind: 'setChannels'; channels: { radio: string; channel: number }[] }
  /** A `bond` that does not go with the new width is dropped. */
  | { kind: 'retune'; radios: Retuning[] }
  | { kind: 'addDevice'; device: DeviceKind; floor: number; at: Point }
  /** Two points make a rectangle of a closed shape. `material` is for the kinds that have one. */
  | { kind: 'addShape'; shape: DrawnShape; floor: number; material?: string; points: Point[] }
  /** One of `Plan.unplaced`. Its lines go to that floor. */
  | { kind: 'placeAccessPoint'; name: string; floor: number; at: Point }
  | { kind: 'mergeAccessPoints'; accessPoints: AccessPointUpdate[] }
  | { kind: 'moveDevice'; line: number; to: Point }
  /** `corner` indexes the points of a shape as the plan has them; a rectangle stays one. */
  | { kind: 'moveCorner'; line: number; copy: number; corner: number; to: Point }
  | { kind: 'move'; lines: number[]; by: Point }
  | { kind: 'setMaterial'; lines: number[]; material: string }
  | { kind: 'setProperties'; lines: number[]; values: Properties }
  /** `lines` are those of access points, and `nth` counts their radios in the band from 0. */
  | { kind: 'setRadio'; lines: number[]; band: Band; nth: number; values: RadioProperties }
  /** Clockwise. Antennas that are the same all round stay as they are. */
  | { kind: 'turnAntennas'; line: number; byDeg: number }
  /** An access point takes its `radio` lines with it. */
  | { kind: 'delete'; lines: number[] }
  /** Devices get new names, and our radios no channel or address. */
  | { kind: 'paste'; floor: number; contents: Contents; by: Point }
  /** A copy has the picture, shapes and devices of the floor under it. */
  | { kind: 'addFloor'; above: number; copy: boolean }
  /** Above the top floor, with their pictures and shapes. A name that is taken is changed. */
  | { kind: 'addFloors'; floors: Floor[] }
  /** `replace` first removes the floor's outlines, walls, rooms, doors and windows. */
  | ({ kind: 'setWalls'; floor: number; replace: boolean } & Pick<Floor, 'structures' | 'zones'>)
  | { kind: 'setFloor'; floor: number; values: Partial<Pick<Floor, 'name' | 'heightM'>> }
  /** With its picture. Heights stay. */
  | { kind: 'moveFloor'; floor: number; by: Point }
  | { kind: 'scaleFloor'; floor: number; about: Point; factor: number }
  /** Of pictures, surveys and antenna files. */
  | { kind: 'setPaths'; paths: { line: number; path: string }[] }
  | { kind: 'addUsers'; count: number; demandMbps: number }
  | { kind: 'avoidDfs' }
  /** Makes statements of the requirements that stand as comments. */
  | { kind: 'switchOnRequirements' }
  | { kind: 'setPicture'; floor: number; path: string; at: Point; widthM: number }
  | {
      kind: 'design';
      /** The lines of the access points that go. */
      removed: number[];
      added: AccessPoint[];
      /** For radios that stay. */
      channels: { radio: string; channel: number }[];
      /** What the design had to assume, to be stated in the plan. */
      assumed: { model?: Model; requirements: Requirement[] };
    }
  | ({ kind: 'addSurvey' } & Omit<SurveyReference, 'line'>)
  /** Replaces the addresses of radios, by their names. */
  | { kind: 'setAddresses'; radios: { radio: string; addresses: string[] }[] }
  | {
      kind: 'calibrate';
      materials: Omit<Material, 'line'>[];
      bands: (Calibration & { band: Band })[];
      slabs: { floor: number; lossDb: PerBand<number> }[];
      /** The step that the values were fitted at, where the plan states none. */
      stepM?: number;
    };
