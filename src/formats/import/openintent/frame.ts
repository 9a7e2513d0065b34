import { metresPer } from '../../../base';
import type { Point } from '../../../plan/plan';
import { askedScale } from '../floor-builder';
import type { Json } from '../json';
import type { ImportOptions, UnscaledFloor } from '../types';

/** A floor plan's size, and the length of each of its units. */
export interface Frame {
  widthM: number;
  depthM: number;
  /** 0 where it is not given. */
  ceilingM: number;
  /** Where the floor plan has a size in pixels. */
  pixelM?: number;
  /** Of the unit that its real size is given in. */
  unitM: number;
}

export interface Position extends Point {
  z?: number;
}

function dimensionsOf(floorplan: Json): { pixels?: Json; real?: Json } {
  const sized = floorplan.list('dimensions').filter((one) => (one.number('width') ?? 0) > 0);
  const inUnit = (unit: string): Json | undefined =>
    sized.find((one) => one.text('unit')?.toLowerCase() === unit);
  return {
    pixels: inUnit('pixels'),
    real: inUnit('meters') ?? sized.find((one) => metresPer(one.text('unit') ?? '')),
  };
}

export function unscaledSize(floorplan: Json): UnscaledFloor | undefined {
  const { pixels, real } = dimensionsOf(floorplan);
  if (real || !pixels) return undefined;
  return {
    name: floorplan.text('name') ?? '',
    widthPixels: pixels.number('width') ?? 0,
    heightPixels: pixels.number('length') ?? 0,
  };
}

/** `width` is x, `length` is y, and `height` is the ceiling's. */
export function frameOf(floorplan: Json, options: ImportOptions): Frame {
  const { pixels, real } = dimensionsOf(floorplan);
  const unscaled = unscaledSize(floorplan);
  const unitM = unscaled ? askedScale(unscaled, options) : (metresPer(real?.text('unit') ?? 'm') ?? 1);
  const [widthM, depthM, ceilingM] = ['width', 'length', 'height'].map(
    (key) => ((real ?? pixels)?.number(key) ?? 0) * unitM,
  );
  const pixelM = pixels && widthM / (pixels.number('width') ?? 1);
  return { widthM, depthM, ceilingM, pixelM, unitM };
}

export function unitLengthM(unit: string | undefined, frame: Frame): number | undefined {
  return unit?.toLowerCase() === 'pixels' ? frame.pixelM : metresPer(unit ?? '');
}

/** Of whatever has coordinates, in any of the forms of versions 1 and 2. Metres go first, being the least rounded. */
export function positionOf(holder: Json, frame: Frame): Position | undefined {
  const wrapped = [holder, holder.at('coordinate'), ...holder.list('coordinates')];
  const all = [...wrapped.map((one) => one.at('coordinate_xyz')), ...holder.list('coordinates_xyz')];
  const positions = [...all.filter((one) => one.text('unit') === 'meters'), ...all].flatMap((one) => {
    const [point, metres, z] = [one.point(), unitLengthM(one.text('unit'), frame), one.number('z')];
    return point && metres
      ? [{ x: point.x * metres, y: point.y * metres, z: z === undefined ? z : z * metres }]
      : [];
  });
  return positions.at(0);
}

/** Some programs list every corner once in each unit. */
export function cornersOf(area: Json, frame: Frame): Point[] {
  const corners = area.at('area').list('coordinates');
  const unitOf = (corner: Json): string | undefined => corner.at('coordinate_xyz').text('unit');
  const inOneUnit = corners.filter((corner) => unitOf(corner) === unitOf(corners[0]));
  return (inOneUnit.length >= 3 ? inOneUnit : corners).flatMap((corner) => positionOf(corner, frame) ?? []);
}
