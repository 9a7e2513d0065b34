import type { LengthUnit, PlanUnits } from '../../base';
import type { PlanChange } from '../../plan/change';
import type { Bounds } from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import type { Region } from '../../plan/radio-terms';
import type { LayerKind } from '../../tracing/drawn-lines';
import type { PictureSize } from '../text/picture-type';

export type { LayerKind };
export { BY_THICKNESS } from '../../tracing/wall-materials';

export const LAYER_KINDS: LayerKind[] = ['wall', 'door', 'window'];

export type SheetFormat = 'dxf' | 'pdf' | 'picture';
export type ImportFormat = SheetFormat | 'ekahau' | 'openintent';

/** Whether its walls are traced, and so can be reviewed. The others are projects of planning tools. */
export function isSheet(format: ImportFormat): format is SheetFormat {
  return format !== 'ekahau' && format !== 'openintent';
}

export interface NamedFile {
  /** Without folders. */
  name: string;
  bytes: Uint8Array;
}

export interface LayerChoice {
  /** Any letter case; `*` stands for any characters. */
  name: string;
  /** A built-in material, or `BY_THICKNESS`. Absent: the layer's own suggestion. */
  material?: string;
  kind?: LayerKind;
}

/** Answers to what `inspect` asks. Each has a default, except the scale of a floor that has none. */
export interface ImportOptions {
  /** The plan's file name without `.wlan`; the names of its pictures and antennas start with it. */
  planName?: string;
  /** Of a picture, as the plan would name it. It is then named, and not copied. */
  picturePath?: string;
  /** Absent: the file's, or else one in which its channels and powers are legal, if they need one. */
  region?: Region;
  /** Whether the file's requirements count. Otherwise they stand in the plan as comments. */
  requirements?: boolean;
  /** The real width of the picture of each floor without a scale: one for all, or by floor name. */
  widthM?: number | Record<string, number>;
  /** Of a drawing. Absent: the suggested ones. */
  layers?: LayerChoice[];
  /** Of a drawing. Absent: the header's, unless they are implausible and others are not. */
  units?: LengthUnit;
  /** Of a sheet, in its own coordinates: a box, or the `number` of one of its parts. Absent: all of it. */
  crop?: Bounds | number;
  /** Of a PDF: N of the scale 1:N. */
  scale?: number;
  /** Of a PDF, from 1. Several become the floors of one building, lowest first. Absent: the likeliest. */
  pages?: number[];
  /** The numbers of the parts of one sheet that become the floors of one building, lowest first. */
  floors?: number[];
  /** For walls in pixels: from 0, only what is surely a wall, to 1. */
  sensitivity?: number;
  /** Places on missed walls, in the sheet's own coordinates. Each is taken, with those like it. */
  take?: PagePoint[];
  /** Places, in the sheet's own coordinates, on what was wrongly taken. */
  drop?: PagePoint[];
  /** Of the plan that is added to. Messages give lengths in them. Absent: metres. */
  planUnits?: PlanUnits;
  /** For a host without a command line: messages then name no flags. */
  hidesFlags?: boolean;
}

export interface PagePoint extends Point {
  /** Absent: every page. */
  page?: number;
}

export interface PageInspection {
  /** From 1. */
  number: number;
  /** Such as `"FIRST FLOOR PLAN", 841 x 594 mm, 1:100`. */
  description: string;
  /** Names the floor that it becomes. */
  title?: string;
  /** Whether it seems to show a floor. */
  showsPlan: boolean;
}

export interface Backdrop {
  extension: 'png' | 'jpg' | 'svg';
  bytes: Uint8Array;
}

/** One page with its walls, to look at before anything is written. Every place is in the sheet's own coordinates. */
export interface Review {
  format: ImportFormat;
  pages: PageInspection[];
  page: number;
  /** What the backdrop covers. */
  frame: Bounds;
  yDown: boolean;
  /** Left out where `backdropKey` is the one that the caller knows. */
  backdrop?: Backdrop;
  backdropKey: string;
  /** Absent until there is a scale; `widthM`, of the whole frame, gives one. */
  metresPerUnit?: number;
  fromPixels: boolean;
  /** Walls, doors, windows and outlines. */
  structures: Structure[];
  /** Open spaces within the outlines. */
  courtyards: Point[][];
  /** The places that the warnings are about. */
  doubtful: Point[];
  /** `suggested` is set on those in use. */
  layers: DrawingLayer[];
  /** Of a DXF. */
  drawing?: DrawingInspection;
  /** Empty where the sheet shows one plan. */
  parts: DrawingPart[];
  summary: ImportSummary;
  /** Why these options give no plan. */
  problem?: string;
}

export interface DrawingLayer {
  name: string;
  /** Lines, polylines and curves in model space, after blocks are expanded. */
  segments: number;
  /** Whether to tick it at first. */
  suggested: boolean;
  /** What it becomes if it is chosen. */
  kind: LayerKind;
  material: string;
}

export interface UnitChoice {
  units: LengthUnit;
  /** Of the chosen layers, within the crop. */
  widthM: number;
  depthM: number;
  plausible: boolean;
}

/** One of several plans that lie side by side. */
export interface DrawingPart {
  /** From 1, largest first. */
  number: number;
  bounds: Bounds;
  /** Names the floor that it becomes. */
  title?: string;
  /** Such as `18.3 x 12.1 m, lower left, 240 lines, "FIRST FLOOR PLAN"`. */
  description: string;
}

export interface DrawingInspection {
  /** The suggested ones first. */
  layers: DrawingLayer[];
  headerUnits?: LengthUnit;
  /** What an import with the same options would use. */
  units: LengthUnit;
  /** The usual units with the size that each gives, likeliest first. */
  unitChoices: UnitChoice[];
  /** Why the header's units were not taken, or why the size looks wrong. */
  unitsWarning?: string;
  /** Empty where the chosen layers show one plan. */
  parts: DrawingPart[];
}

export interface UnscaledFloor extends PictureSize {
  name: string;
}

/** What to ask before importing. Inspect again with the answers so far: units and parts depend on the layers. */
export interface Inspection {
  format: ImportFormat;
  drawing?: DrawingInspection;
  /** Of a PDF or a picture. */
  pages?: PageInspection[];
  /** Each needs `ImportOptions.widthM`. */
  unscaledFloors: UnscaledFloor[];
}

/** Phrases for people, such as `181 walls` and `10 Bluetooth radios`; warnings are sentences. */
export interface ImportSummary {
  taken: string[];
  leftOut: string[];
  warnings: string[];
}

export interface ImportResult {
  format: ImportFormat;
  /** Of the `.wlan` file. */
  text: string;
  /** Pictures and antenna files, to be written beside the plan. Their names are safe on every system. */
  files: NamedFile[];
  summary: ImportSummary;
  /** How many requirements stand as comments. */
  dormantRequirements: number;
}

/** What an import adds to a plan that exists. */
export interface ImportedChange extends Pick<ImportResult, 'files' | 'summary'> {
  change: PlanChange;
}

/** What can be asked about a file to import. */
export interface ImportOperations {
  inspect(input: { options: ImportOptions }): Inspection;
  /** Of a sheet. Without `page`, the first that an import would take. */
  review(input: { options: ImportOptions; page?: number; knownBackdropKey?: string }): Review;
  import(input: { options: ImportOptions }): ImportResult;
  /** Of a sheet: its floors, above the plan's top floor and aligned to it. */
  addFloors(input: { options: ImportOptions; planText: string }): ImportedChange;
  /** Of the picture of a floor, which has its place and width from the plan. */
  findWalls(input: {
    options: ImportOptions;
    planText: string;
    floor: number;
    replace: boolean;
  }): ImportedChange;
}

export type ImportInput<Name extends keyof ImportOperations> = Parameters<ImportOperations[Name]>[0];
