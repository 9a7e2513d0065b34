// One small office, drawn as an architect would. Lengths are in metres, with y upward.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/programs';
import { svgToPng } from '../../../src/present/maps/png';

export type Line = [x1: number, y1: number, x2: number, y2: number];

const SHEET = { width: 24, height: 16 };
/** An L of 20 by 12 m and 204 m², with a corridor along y = 7.5. */
export const OUTER: Line[] = [
  [2, 2, 22, 2],
  [22, 2, 22, 8.5],
  [15.5, 8.5, 22, 8.5],
  [15.5, 8.5, 15.5, 14],
  [2, 14, 15.5, 14],
  [2, 2, 2, 14],
];
export const INNER: Line[] = [
  [2, 6.5, 15.5, 6.5],
  [2, 8.5, 15.5, 8.5],
  [6.5, 2, 6.5, 6.5],
  [11, 2, 11, 6.5],
  [15.5, 2, 15.5, 8.5],
  [8, 8.5, 8, 14],
  [11.5, 8.5, 11.5, 14],
];
/** From the hinge. Each swings to the left of its line. */
const DOORS: Line[] = [
  [6, 6.5, 5.1, 6.5],
  [10.5, 6.5, 9.6, 6.5],
  [15, 6.5, 14.1, 6.5],
  [6.6, 8.5, 7.5, 8.5],
  [8.5, 8.5, 9.4, 8.5],
  [12, 8.5, 12.9, 8.5],
  [15.5, 7.95, 15.5, 7.05],
  [2, 8, 2, 7],
];
const WINDOWS: Line[] = [
  ...[3.2, 7.7, 12.2, 17.7].map((x): Line => [x, 2, x + 2, 2]),
  ...[4, 12.5].map((x): Line => [x, 14, x + 2, 14]),
  [22, 4, 22, 6.5],
];
const DESKS = [
  [2.8, 2.9],
  [7.3, 2.9],
  [11.8, 2.9],
  [3, 12],
  [5.4, 12],
  [17.9, 4.4],
];
const NAMES: [string, number, number][] = [
  ['OFFICE 1', 4.2, 4.7],
  ['OFFICE 2', 8.7, 4.7],
  ['OFFICE 3', 13.2, 4.7],
  ['MEETING', 18.7, 6.3],
  ['STUDIO', 5, 10.6],
  ['STORE', 9.75, 11.2],
  ['KITCHEN', 13.5, 11.2],
  ['GROUND FLOOR', 19, 12],
  ['20.00', 12, 1.1],
];

const at = (x: number, y: number) => `${x.toFixed(3)} ${(SHEET.height - y).toFixed(3)}`;
const path = (d: string[], colour: string, width: number, cap = 'butt') =>
  `<path d="${d.join('')}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="${cap}"/>`;
const straight = (lines: Line[]) => lines.map(([x1, y1, x2, y2]) => `M${at(x1, y1)}L${at(x2, y2)}`);

function swing([x1, y1, x2, y2]: Line): string {
  const radius = Math.hypot(x2 - x1, y2 - y1);
  return `M${at(x1, y1)}L${at(x1 - (y2 - y1), y1 + (x2 - x1))}A${radius} ${radius} 0 0 1 ${at(x2, y2)}`;
}

/** `faint` lines are drawn so pale and thin that they are no walls until the user says so. */
export function officeSvg(faint: Line[] = []): string {
  const desks = DESKS.map(([x, y]) => `M${at(x, y)}h1.6v-0.8h-1.6zm0.55 0.1h0.5v0.45h-0.5z`);
  const names = NAMES.map(
    ([text, x, y]) =>
      `<text transform="translate(${at(x, y)}) scale(0.02)" font-family="Inter, sans-serif" font-size="16" text-anchor="middle">${text}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="480" viewBox="0 0 ${SHEET.width} ${SHEET.height}">`,
    '<rect width="24" height="16" fill="#fff"/>',
    path(straight(faint), '#d8d8d8', 0.04),
    path(straight(OUTER), '#222', 0.28, 'square'),
    path(straight(INNER), '#222', 0.12),
    path(straight(WINDOWS), '#222', 0.28),
    path(straight([...DOORS]), '#fff', 0.3),
    path(straight(WINDOWS), '#fff', 0.24),
    path([...straight(WINDOWS), ...DOORS.map(swing), ...desks], '#222', 0.02),
    path(
      straight([
        [2, 1, 22, 1],
        [2, 0.8, 2, 1.4],
        [22, 0.8, 22, 1.4],
      ]),
      '#222',
      0.015,
    ),
    ...names,
    '</svg>',
  ].join('\n');
}

export function officePng(faint?: Line[]): Promise<Uint8Array> {
  return svgToPng(officeSvg(faint), (name) => readFileSync(join(ROOT, 'dist', name)));
}
