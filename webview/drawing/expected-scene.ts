import type { PlanChange } from '../../src/plan/change';
import {
  DEVICE_LISTS,
  isDeviceKind,
  isStructureKind,
  LISTS,
  mapLists,
  placedIn,
  SHAPE_LISTS,
  withPoints,
  type Item,
  type Placed,
} from '../../src/plan/contents';
import type { Point, Radio } from '../../src/plan/plan';
import type { Scene } from '../../src/present/maps';
import { contentsOn } from './objects';
import { cornersOfShape } from './sketch';
import { isClosedTool } from './tools';

/** How the scene will look after a change. It is shown until the scene of the edited text arrives. */
export function sceneAfter(scene: Scene, change: PlanChange): Scene {
  switch (change.kind) {
    case 'moveDevice':
      return reshaped(scene, [change.line], () => [change.to]);
    case 'move': {
      const shift = ({ x, y }: Point): Point => ({ x: x + change.by.x, y: y + change.by.y });
      return reshaped(scene, change.lines, ({ points }) => points.map(shift));
    }
    case 'turnAntennas': {
      const turn = ({ antenna, ...radio }: Radio): Radio => ({
        ...radio,
        antenna: { ...antenna, directionDeg: antenna.directionDeg + change.byDeg },
      });
      const accessPoints = scene.accessPoints.map((each) =>
        each.line === change.line ? { ...each, radios: each.radios.map(turn) } : each,
      );
      return { ...scene, accessPoints };
    }
    case 'moveCorner':
      return reshaped(scene, [change.line], ({ points, copy, closed }) =>
        copy === change.copy ? withCorner(points, closed, change.corner, change.to) : points,
      );
    case 'addShape': {
      const { shape: kind, material = '' } = change;
      if (!isStructureKind(kind)) return scene;
      const points = cornersOfShape(change.points, isClosedTool(kind));
      const structures = [...scene.floor.structures, { kind, material, points, line: -1, copy: 0 }];
      return { ...scene, floor: { ...scene.floor, structures } };
    }
    default:
      return scene;
  }
}

function reshaped(scene: Scene, lines: number[], reshape: (placed: Placed) => Point[]): Scene {
  const chosen = placedIn(contentsOn(scene, lines), LISTS);
  const moved = new Map(chosen.map((placed) => [placed.item, reshape(placed)]));
  const replaced = <Each extends Item>(items: Each[]): Each[] =>
    items.map((item) => {
      const points = moved.get(item);
      return points ? withPoints(item, points) : item;
    });
  // What is cached by floor, such as its walls, stays valid while only devices move.
  const isFloorKept = chosen.every(({ kind }) => isDeviceKind(kind));
  const floor = isFloorKept
    ? scene.floor
    : { ...scene.floor, ...mapLists(scene.floor, SHAPE_LISTS, replaced) };
  return { ...scene, ...mapLists(scene, DEVICE_LISTS, replaced), floor };
}

function withCorner(points: Point[], closed: boolean, corner: number, to: Point): Point[] {
  const old = points[corner];
  const upright = (point: Point, index: number): boolean =>
    point.x === points[(index + 1) % 4].x || point.y === points[(index + 1) % 4].y;
  if (!(closed && points.length === 4 && points.every(upright))) return points.with(corner, to);
  return points.map(({ x, y }) => ({ x: x === old.x ? to.x : x, y: y === old.y ? to.y : y }));
}
