import { cached } from '../../../base';
import type { Floor, Material, Point } from '../../../plan/plan';
import { wallsOf, type Wall } from '../../../plan/walls';
import type { Scene } from '../scene';
import { boundsIn, linesToScreen, type Viewport } from '../viewport';
import { isInked, showsMaterials, type MapView } from './map-view';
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

interface Building {
  floor: Pick<Floor, 'structures'>;
  materials: Material[];
}

/** Strong enough to stand out on a grey drawing. */
const MATERIAL_COLOURS: Record<string, string | undefined> = {
  brick: '#e5482f',
  concrete: '#8a3ffc',
  drywall: '#1f7aff',
  glass: '#2fd6f0',
  wood: '#f5a623',
  metal: '#0a9f5d',
  elevator: '#7d4a21',
  cubicle: '#b4d92b',
};
const SPARE_COLOURS = [
  '#ff8fb3',
  '#f2e23a',
  '#0f7d87',
  '#a8124f',
  '#b9a5ff',
  '#7fe0a8',
  '#26379c',
  '#ffc9a0',
];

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
    cached(groups, key, () => ({ ...look, lines: [] })).lines.push([wall.from, wall.to]);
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

/** Of the materials of a floor's walls, by key, from the least loss up. One named after a built-in takes its colour. */
export function materialColours({
  floor,
  materials,
}: Building): Map<string, { name: string; colour: string }> {
  const used = new Set(floor.structures.map(({ material }) => material));
  const listed = materials.filter(({ name }) => used.has(name.toLowerCase()) && name !== 'none');
  const free = new Set([...SPARE_COLOURS, ...Object.values(MATERIAL_COLOURS)]);
  const colours = new Map<string, string | undefined>();
  const claim = (name: string, colour?: string): void => {
    if (!colours.has(name) && free.delete(colour)) colours.set(name, colour);
  };
  for (const { name } of listed)
    claim(name, Object.hasOwn(MATERIAL_COLOURS, name) ? MATERIAL_COLOURS[name] : undefined);
  for (const { name } of listed)
    for (const [word, colour] of Object.entries(MATERIAL_COLOURS))
      if (name.toLowerCase().includes(word)) claim(name, colour);
  for (const { name } of listed) claim(name, [...free].at(0));
  return new Map(
    listed
      .sort((a, b) => a.lossDb['2.4GHz'] - b.lossDb['2.4GHz'])
      .map(({ name }) => [name.toLowerCase(), { name, colour: colours.get(name) ?? '#888888' }]),
  );
}
