import type { DrawnShape } from '../../src/plan/change';
import { hasGeometry, type DeviceKind } from '../../src/plan/contents';

export type Tool = DeviceKind | DrawnShape | 'select' | 'box' | 'measure' | 'scan' | 'place' | 'align';

export interface ToolInfo {
  title: string;
  key?: string;
  hint: string;
  /** Tools without one draw nothing that has a material. */
  material?: string;
}

const SHAPE_HINT = 'Drag a rectangle, or click each corner and then the first.';
const OPENING_HINT = 'Click on a wall, or drag along it.';

export const TOOLS: Record<Tool, ToolInfo> = {
  select: { title: 'Select and move', key: 'v', hint: '' },
  box: { title: 'Select many', key: 'b', hint: 'Drag a box around them.' },
  ap: { title: 'Access point', key: 'a', hint: 'Click to place.' },
  neighbour: { title: 'Neighbour’s access point', key: 'n', hint: 'Click to place.' },
  spot: { title: 'Spot with a cable', key: 'p', hint: 'Click where a cable ends.' },
  client: { title: 'Client', key: 'c', hint: 'Click to place.' },
  outline: { title: 'Outline', key: 'o', hint: SHAPE_HINT, material: 'brick' },
  room: { title: 'Room', key: 'r', hint: SHAPE_HINT, material: 'drywall' },
  wall: {
    title: 'Wall',
    key: 'w',
    hint: 'Drag, or click each corner and the last twice.',
    material: 'drywall',
  },
  door: { title: 'Door', key: 'd', hint: OPENING_HINT, material: 'wood' },
  window: { title: 'Window', key: 'i', hint: OPENING_HINT, material: 'glass' },
  zone: { title: 'Zone', key: 'z', hint: SHAPE_HINT },
  measure: { title: 'Measure or scale', key: 'm', hint: 'Click two points whose distance you know.' },
  scan: { title: 'Scan', key: 's', hint: 'Click where you stand. Drag a point to move it.' },
  place: { title: 'Place', hint: 'Click where it hangs.' },
  align: {
    title: 'Align with the floor below',
    hint: 'Click a point of this floor, then the same point of the faint one.',
  },
};

export function isClosedTool(tool: Tool): boolean {
  return hasGeometry(tool, 'polygon');
}

export function isOpeningTool(tool: Tool): tool is 'door' | 'window' {
  return hasGeometry(tool, 'opening');
}
