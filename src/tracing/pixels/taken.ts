import { mean } from '../../base';
import { distance } from '../../plan/geometry';
import { MASONRY_FROM_M } from '../wall-materials';
import type { Evidence } from './evidence';
import type { Grid } from './grid';
import type { Frame } from './ink';
import { moved, range, type TakenWall } from './likeness';

const MEETING_M = 0.5;
const EVEN_CHANCE = 127;

/** The evidence with walls that were clicked, and those like them that hang on the building: frames and title blocks do not. */
export function withTaken(found: Evidence, frame: Frame, taken: TakenWall[]): Evidence {
  if (taken.length === 0) return found;
  const [barrier, masonry, door, window] = [found.barrier, found.masonry, found.door, found.window].map(
    (grid) => ({ ...grid, cells: grid.cells.slice() }),
  );
  const stepM = frame.cellM / 2;
  const steps = (fromM: number, toM: number): number[] =>
    range(Math.round(fromM / stepM), Math.round(toM / stepM)).map((step) => step * stepM);
  const cellsOf = (
    { from, to }: TakenWall,
    halfM: number,
    [startM, endM] = [0, distance(from, to)],
  ): number[] => {
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    return steps(startM, endM).flatMap((along) =>
      steps(-halfM, halfM).map((across) => frame.cellAt(moved(from, angle, along, across), barrier)),
    );
  };
  const walled = (grid: Grid, cells: number[]): number =>
    mean(cells.map((cell) => Number(grid.cells[cell] > EVEN_CHANCE)));
  const meets = (wall: TakenWall): boolean =>
    [0, distance(wall.from, wall.to)].some(
      (endM) => walled(barrier, cellsOf(wall, 0, [endM - MEETING_M, endM + MEETING_M])) > 0,
    );
  const add = (wall: TakenWall): void => {
    for (const cell of cellsOf(wall, Math.max(frame.cellM, wall.thicknessM / 2))) {
      if (found.barrier.cells[cell] <= EVEN_CHANCE) {
        masonry.cells[cell] = wall.thicknessM > MASONRY_FROM_M + stepM ? 255 : 0;
        door.cells[cell] = window.cells[cell] = 0;
      }
      barrier.cells[cell] = 255;
    }
  };

  // The face of a wall that is found already is no second wall.
  const waiting = new Set(
    taken.filter((wall) => wall.clicked || walled(found.barrier, cellsOf(wall, frame.cellM)) < 0.3),
  );
  for (let before = Infinity; waiting.size < before;) {
    before = waiting.size;
    for (const wall of waiting) if ((wall.clicked || meets(wall)) && waiting.delete(wall)) add(wall);
  }
  return { barrier, masonry, door, window };
}
