import { counted, InputError } from '../../base';
import type { Plan, Point } from '../../plan/plan';
import type { PictureSize } from '../text/picture-type';
import type { Warning } from '../text/warning';
import type { Column } from './columns';
import type { NumberReader } from './numbers';
import type { Row, Table } from './table';

/** By the path that the plan states. */
export type PictureSizes = ReadonlyMap<string, PictureSize | undefined>;

/** As a row gives it: in metres, or in pixels of its floor's picture. */
export interface TypedPlace extends Point {
  inPixels: boolean;
  line: number;
}

export function typedPlace(numbers: NumberReader, columns: Record<'x' | 'y', Column>, row: Row): TypedPlace {
  const [x, y] = [numbers.coordinate(row, columns.x), numbers.coordinate(row, columns.y)];
  const { line } = row;
  if (x.inPixels === y.inPixels) return { x: x.value, y: y.value, inPixels: x.inPixels, line };
  throw new InputError('One coordinate is in pixels, and the other is not. Give both the same unit.', {
    line,
  });
}

/** Pixels count from the picture's upper left corner, with y downward. */
export function placeOnFloor(
  { x, y, inPixels, line }: TypedPlace,
  floor: number,
  plan: Plan,
  sizes: PictureSizes,
): Point {
  if (!inPixels) return { x, y };
  const { name, picture } = plan.floors[floor];
  const size = picture && sizes.get(picture.path);
  if (!picture || !size) {
    const cause = picture
      ? `its picture, ${picture.path}, cannot be read`
      : 'it has no picture. Add a line such as: picture "floor.png" width 30';
    throw new InputError(`The place is in pixels of floor "${name}", but ${cause}.`, { line });
  }
  const pixelM = picture.widthM / size.widthPixels;
  return { x: picture.at.x + x * pixelM, y: picture.at.y + (size.heightPixels - y) * pixelM };
}

/** What a table leaves unsaid about its places, where the plan makes that matter. */
export function placeWarnings(
  { known, rows, headerLine: line, doubtfulComments }: Table,
  plan: Plan,
): Warning[] {
  const warnings: Warning[] = [];
  if (plan.units !== 'm' && !known.x.unit && rows.some(({ cells }) => /\d$/.test(cells[known.x.index]))) {
    const message = `Bare coordinates were read as metres, though the plan is in feet. Title the columns "x (m)" and "y (m)", or "x (ft)" and "y (ft)".`;
    warnings.push({ line, message });
  }
  if (plan.floors.length > 1 && !known.floor) {
    const message = 'Without a column "floor", each place is taken to be on the floor of its access point.';
    warnings.push({ line, message });
  }
  if (doubtfulComments.length > 0) {
    const message = `Left out as comments: ${counted(doubtfulComments.length, 'row')} with a place, but a first cell that starts with #. If # is part of a name, put another column first.`;
    warnings.push({ line: doubtfulComments[0], message });
  }
  return warnings;
}
