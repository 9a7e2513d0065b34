import type { PlanChange } from '../../src/plan/change';
import type { Point, Radio, Stated, Structure } from '../../src/plan/plan';
import type { Scene } from '../../src/present/maps';
import { cornersOfShape } from './sketch';
import { isClosedTool } from './tools';

/** How the scene will look after a change, to show while the text catches up. The text has the last word. */
export function sceneAfter(scene: Scene, change: PlanChange): Scene {
  switch (change.kind) {
    case 'moveDevice':
      return withDevicesMoved(scene, new Set([change.line]), () => change.to);
    case 'move': {
      const lines = new Set(change.lines);
      const shift = ({ x, y }: Point): Point => ({ x: x + change.by.x, y: y + change.by.y });
      const moved = reshaped(scene, lines, (points) => points.map(shift));
      return withDevicesMoved(moved, lines, shift);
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
      return reshaped(scene, new Set([change.line]), (points, copy, closed) =>
        copy === change.copy ? withCorner(points, closed, change.corner, change.to) : points,
      );
    case 'addStructure': {
      const points = cornersOfShape(change.points, isClosedTool(change.structure));
      const added: Structure = {
        kind: change.structure,
        material: change.material,
        points,
        line: -1,
        copy: 0,
      };
      return { ...scene, floor: { ...scene.floor, structures: [...scene.floor.structures, added] } };
    }
    default:
      return scene;
  }
}

function withDevicesMoved(scene: Scene, lines: Set<number>, to: (at: Point) => Point): Scene {
  const moved = <T extends Stated & { at: Point }>(devices: T[]): T[] =>
    devices.map((device) => (lines.has(device.line) ? { ...device, at: to(device.at) } : device));
  const { accessPoints, spots, clients } = scene;
  return { ...scene, accessPoints: moved(accessPoints), spots: moved(spots), clients: moved(clients) };
}

function reshaped(
  scene: Scene,
  lines: Set<number>,
  reshape: (points: Point[], copy: number, closed: boolean) => Point[],
): Scene {
  const { floor } = scene;
  const polygonal = <T extends Stated & { polygon: Point[] }>(shape: T): T =>
    lines.has(shape.line) ? { ...shape, polygon: reshape(shape.polygon, 0, true) } : shape;
  const structures = floor.structures.map((structure) =>
    lines.has(structure.line)
      ? { ...structure, points: reshape(structure.points, structure.copy, isClosedTool(structure.kind)) }
      : structure,
  );
  return {
    ...scene,
    floor: { ...floor, structures, zones: floor.zones.map(polygonal), areas: floor.areas.map(polygonal) },
  };
}

function withCorner(points: Point[], closed: boolean, corner: number, to: Point): Point[] {
  const old = points[corner];
  const upright = (point: Point, index: number): boolean =>
    point.x === points[(index + 1) % 4].x || point.y === points[(index + 1) % 4].y;
  if (!(closed && points.length === 4 && points.every(upright))) return points.with(corner, to);
  return points.map(({ x, y }) => ({ x: x === old.x ? to.x : x, y: y === old.y ? to.y : y }));
}
