import type { Point } from '../../../plan/plan';
import { wallsOf, type Wall } from '../../../plan/walls';
import type { Scene } from '../scene';
import { boundsIn, linesToScreen, type Viewport } from '../viewport';
import { isInked, showsMaterials, type MapView } from './map-view';
import { materialColours } from './material-colours';
import { CHALK, INK, type Painter } from './painter';

interface WallGroup {
  colour?: string;
  thicknessM: number;
  isOpening?: boolean;
  lines: Point[][];
}

const GLASS = '#8fdcff';
const DOOR = '#f2d7a6';
const LEAST_WIDTH_IN_COLOUR = 3.2;
const groupsOfFloors = new WeakMap<Scene['floor'], { byMaterial: boolean; groups: WallGroup[] }>();

/** Lossier walls are thicker; doors and glass are lighter. */
export function paintWalls(painter: Painter, view: MapView, viewport: Viewport): void {
  const { minX, minY, maxX, maxY } = boundsIn(viewport, -10);
  const inSight = ([a, b]: Point[]): boolean =>
    b.x >= minX && a.x <= maxX && Math.max(a.y, b.y) >= minY && Math.min(a.y, b.y) <= maxY;
  const inked = isInked(view);
  const ink = inked ? INK : view.theme.foreground;
  const byMaterial = showsMaterials(view);
  const least = byMaterial ? LEAST_WIDTH_IN_COLOUR : 0;
  const groups = groupsOf(view.scene, byMaterial).map(({ colour, thicknessM, isOpening, lines }) => ({
    colour,
    isOpening,
    width: Math.max(
      least,
      Math.min(28 * thicknessM, Math.max(0.6 + 4 * thicknessM, thicknessM * viewport.pixelsPerM)),
    ),
    lines: linesToScreen(viewport, lines.filter(inSight)),
  }));
  for (const { lines, width } of inked ? groups : [])
    painter.lines(lines, { stroke: CHALK, width: width + Math.min(1.5, width), opacity: 0.28 });
  for (const { lines, width, colour, isOpening } of groups) {
    painter.lines(lines, { stroke: ink, width });
    if (colour) painter.lines(lines, { stroke: colour, width: Math.max(0.75 * width, width - 1.2) });
    if (byMaterial && isOpening) painter.lines(lines, { stroke: CHALK, width: width / 4 });
  }
}

function groupsOf(scene: Scene, byMaterial: boolean): WallGroup[] {
  const known = groupsOfFloors.get(scene.floor);
  if (known?.byMaterial === byMaterial) return known.groups;
  const colours = byMaterial ? materialColours(scene) : undefined;
  const groups = new Map<string, WallGroup>();
  const materials = new Map(scene.materials.map((material) => [material.name.toLowerCase(), material]));
  for (const wall of wallsOf(scene.floor, materials)) {
    const look = lookOf(wall);
    if (colours) look.colour = colours.get(wall.material.name.toLowerCase())?.colour;
    const key = `${look.colour} ${look.thicknessM} ${look.isOpening}`;
    const group = groups.get(key) ?? { ...look, lines: [] };
    group.lines.push([wall.from, wall.to]);
    groups.set(key, group);
  }
  // Solid walls come last, to cover the round ends of doors and windows.
  const sorted = [...groups.values()].sort((a, b) => Number(!a.isOpening) - Number(!b.isOpening));
  groupsOfFloors.set(scene.floor, { byMaterial, groups: sorted });
  return sorted;
}

function lookOf({ structure, material }: Wall): Omit<WallGroup, 'lines'> {
  if (structure.kind === 'door') return { colour: DOOR, thicknessM: 0.16, isOpening: true };
  if (structure.kind === 'window' || /glass/i.test(material.name))
    return { colour: GLASS, thicknessM: 0.18, isOpening: structure.kind === 'window' };
  const lossDb = material.lossDb['2.4GHz'];
  return { thicknessM: lossDb >= 10 ? 0.24 : lossDb >= 5 ? 0.18 : lossDb >= 2 ? 0.12 : 0.06 };
}
