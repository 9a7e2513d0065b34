import type {
  AccessPoint,
  Calibration,
  Material,
  Model,
  Point,
  Receiver,
  Requirement,
  Structure,
} from './plan';
import type { Band, PerBand } from './radio-terms';

/**
 * What the preview, the search and calibration may ask of the text. `src/language` turns each into a narrow
 * edit. Lengths are in metres, `floor` is an index, and `line` is that of the statement meant.
 */
export type PlanChange =
  | { kind: 'setChannels'; channels: { radio: string; channel: number }[] }
  | { kind: 'addDevice'; device: 'ap' | 'neighbour' | 'client'; floor: number; at: Point }
  /** Two points make a rectangle of an outline, a room or a zone. */
  | { kind: 'addStructure'; structure: Structure['kind']; floor: number; material: string; points: Point[] }
  | { kind: 'addZone'; floor: number; points: Point[] }
  | { kind: 'moveDevice'; line: number; to: Point }
  /** `corner` indexes the points of a structure, zone or area as the plan has them; a rectangle stays one. */
  | { kind: 'moveCorner'; line: number; copy: number; corner: number; to: Point }
  | { kind: 'moveShape'; line: number; by: Point }
  | { kind: 'setMaterial'; line: number; material: string }
  /** An access point takes its `radio` lines with it. */
  | { kind: 'delete'; line: number }
  | { kind: 'setPicture'; floor: number; path: string; at: Point; widthM: number }
  | {
      kind: 'design';
      /** The lines of the access points that go. */
      removed: number[];
      added: AccessPoint[];
      /** For radios that stay. */
      channels: { radio: string; channel: number }[];
      /** What the design had to assume, to be stated in the plan. */
      assumed: { model?: Model; receiver?: Receiver; requirement?: Requirement };
    }
  | { kind: 'addSurvey'; path: string }
  | {
      kind: 'calibrate';
      materials: Omit<Material, 'line'>[];
      bands: (Calibration & { band: Band })[];
      slabs: { floor: number; lossDb: PerBand<number> }[];
    };
