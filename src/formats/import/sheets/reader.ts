// What drawings, PDFs and pictures have in common: each page is a sheet on which walls can be traced.
import { counted, formatLength, median, Tally, type Control } from '../../../base';
import { distance, type Bounds } from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import type {
  Backdrop,
  DrawingInspection,
  DrawingLayer,
  ImportOptions,
  PageInspection,
  SheetFormat,
} from '../types';

/** Gives the bytes of a file that the build puts in `dist`. */
export type ReadAsset = (name: string) => Uint8Array;

/** Text on a sheet, at a place in the sheet's own coordinates. */
export interface Label {
  text: string;
  at: Point;
}

/**
 * One page, read with the answers so far. Its own coordinates are a drawing's units, with y upward; a picture's
 * pixels, or a PDF page's millimetres of paper, both from the upper left corner with y downward.
 */
export interface TracedPage {
  /** What the backdrop covers, in the sheet's own coordinates. */
  frame: Bounds;
  yDown: boolean;
  /** Absent where the scale is unknown. Then nothing is traced. */
  metresPerUnit?: number;
  /**
   * Walls, doors and windows, in metres with y upward: `x * metresPerUnit`, and `y * metresPerUnit` or, where y
   * runs down, `(frame.maxY - y) * metresPerUnit`. Within `ImportOptions.crop` where that is a box.
   */
  structures: Structure[];
  /** Whether they were found in pixels, where `sensitivity`, `take` and `drop` all apply. */
  fromPixels: boolean;
  /** With `suggested` set on those that would be used without `ImportOptions.layers`. */
  layers: DrawingLayer[];
  /** Of a DXF. */
  drawing?: DrawingInspection;
  labels: Label[];
  /** How the sheet was read, such as `1:100, as the sheet states`. */
  facts: string[];
  warnings: string[];
  leftOut: Tally;
  /** The whole sheet as it looks. Made on demand. */
  backdrop(): Backdrop;
}

/** Keeps what is slow to work out, so that tracing again with another crop or sensitivity is quick. */
export interface SheetReader {
  format: SheetFormat;
  pages: PageInspection[];
  /** `page` counts from 1. */
  trace(page: number, options: ImportOptions, control: Control): TracedPage;
}

type Scaling = Pick<TracedPage, 'frame' | 'yDown' | 'metresPerUnit'>;

export const LEAST_DOORS = 3;

export function inMetres(traced: Scaling, { x, y }: Point): Point {
  const metres = traced.metresPerUnit ?? 1;
  return { x: x * metres, y: (traced.yDown ? traced.frame.maxY - y : y) * metres };
}

export function onSheet(traced: Scaling, { x, y }: Point): Point {
  const metres = traced.metresPerUnit ?? 1;
  return { x: x / metres, y: traced.yDown ? traced.frame.maxY - y / metres : y / metres };
}

/** What a PDF's page or a picture gives until it has a scale. */
export function untraced(frame: Bounds, labels: Label[]): Omit<TracedPage, 'backdrop'> {
  const notes = { facts: [], warnings: [], leftOut: new Tally() };
  return { frame, yDown: true, structures: [], fromPixels: true, layers: [], labels, ...notes };
}

/** Whether the median door of a building could be this wide. */
export function isLikelyDoor(widthM: number): boolean {
  return widthM >= 0.66 && widthM <= 1.25;
}

/** Doors are about as wide everywhere, so they show a wrong scale. Drawn swings are surer than traced doors. */
export function checkDoors(
  { structures, facts, warnings }: Pick<TracedPage, 'structures' | 'facts' | 'warnings'>,
  advice: string,
  { planUnits }: ImportOptions,
  swingsM: number[] = [],
): void {
  const tracedM = structures
    .filter(({ kind }) => kind === 'door')
    .map(({ points }) => distance(points[0], points[points.length - 1]));
  const doorsM = swingsM.length < LEAST_DOORS ? tracedM : swingsM;
  const doors = `${counted(doorsM.length, 'door(s)')} of about ${formatLength(median(doorsM), planUnits)}`;
  if (doorsM.length < LEAST_DOORS) facts.push('too few doors to check the scale');
  else if (isLikelyDoor(median(doorsM))) facts.push(`${doors} agree with the scale`);
  else warnings.push(`This scale gives ${doors}, which is unusual. ${advice}`);
}
