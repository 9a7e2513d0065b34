import { h, type JSX } from 'preact';
import { isShapeKind } from '../../src/plan/contents';
import { TOOLS, type Tool } from '../drawing/tools';
import { choosePicture } from '../state/changes';
import type { Props } from '../state/state';
import { iconButton } from './toolkit';
import { toolButton } from './widgets';

type RailTool = Exclude<Tool, 'align' | 'place'>;

export const DRAWINGS: Record<RailTool, string> = {
  select: 'M3.5 2v11l3-2.8 2 4.3 2-.9-2-4.2h4z',
  box: 'M1.5 4V1.5H4M6.5 1.5h2M11 1.5h2.5V4M1.5 6.5v2M1.5 11v2.5H4M7.5 6.5v8l2.2-2 1.4 3 1.5-.7-1.4-2.9h3z',
  ap: 'M1.2 6.2a9.6 9.6 0 0 1 13.6 0M3.6 8.7a6.2 6.2 0 0 1 8.8 0M5.9 11.1a3 3 0 0 1 4.2 0M8 13.4v.1',
  neighbour: 'M2.5 7.5 8 2l5.5 5.5v7h-11zM5.2 9.7a4 4 0 0 1 5.6 0M8 12v.1',
  spot: 'M2.5 2.5h11v11h-11zM5 6h6v3.5H9.5V11h-3V9.5H5z',
  client: 'M3 3.5h10v7H3zM1 13h14',
  outline: 'M1.5 2.5h8v4h5v7h-13z',
  room: 'M1.5 2.5h13v11h-13zM1.5 8.5h7v-6',
  wall: 'M1.5 3.5h13v9h-13zM1.5 6.5h13M1.5 9.5h13M8 3.5v3M5 6.5v3M11 6.5v3M8 9.5v3',
  door: 'M1 13.5h3.5v-9a9 9 0 0 1 9 9H15',
  window: 'M2.5 2.5h11v11h-11zM8 2.5v11M2.5 8h11',
  zone: 'M2.5 5V2.5H5M7 2.5h2M11 2.5h2.5V5M13.5 7v2M13.5 11v2.5H11M9 13.5H7M5 13.5H2.5V11M2.5 9V7',
  measure: 'M1.5 11 11 1.5 14.5 5 5 14.5zM4 8.5l1.5 1.5M6.3 6.2l1.5 1.5M8.6 3.9l1.5 1.5',
  scan: 'M8 14.5s-4.7-4.6-4.7-8.2a4.7 4.7 0 0 1 9.4 0C12.7 9.9 8 14.5 8 14.5zM5.8 5.9a3.1 3.1 0 0 1 4.4 0M8 8v.1',
};
const GROUPS: RailTool[][] = [
  ['select', 'box'],
  ['ap', 'spot', 'neighbour', 'client'],
  (Object.keys(DRAWINGS) as RailTool[]).filter(isShapeKind),
  ['measure', 'scan'],
];

export function ToolRail({ store, pen }: Props): JSX.Element {
  const buttonOf = (tool: RailTool): JSX.Element =>
    toolButton(DRAWINGS[tool], TOOLS[tool], () => pen.take(tool), store.state.tool === tool);
  return h(
    'nav',
    { class: 'rail', 'aria-label': 'Drawing tools' },
    GROUPS.map((group, index) => [index > 0 && h('hr', null), group.map(buttonOf)]),
    iconButton('file-media', 'Floor picture…', () => choosePicture(store)),
  );
}
