import { distance, pointAlong } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { ChangeMark } from '../change';
import { linesToScreen, type Viewport } from '../viewport';
import { markerRadius, toward } from './devices';
import { CAUTION, CHALK, INK, type Painter, type Style } from './painter';

/** None is red or blue, as the map under them is. */
const MARK_STYLES = {
  added: { label: 'Added', style: { stroke: '#00a65a', width: 3 } },
  changed: { label: 'Moved or changed', style: { stroke: CAUTION, width: 3 } },
  removed: { label: 'Was here', style: { stroke: '#7a3fb8', width: 2, dash: [4, 3] } },
} satisfies Record<string, { label: string; style: Style }>;

export function stylesIn(marks: ChangeMark[]): (typeof MARK_STYLES)[keyof typeof MARK_STYLES][] {
  const { added, changed, removed } = MARK_STYLES;
  const used = new Set(
    marks.flatMap(({ kind, from, to }) => [from && removed, to && (kind === 'added' ? added : changed)]),
  );
  return [added, changed, removed].filter((each) => used.has(each));
}

/** Rings around devices and colour on shapes. An arrow leads from where a device was to where it is. */
export function paintChanges(painter: Painter, marks: ChangeMark[], viewport: Viewport): void {
  const radius = markerRadius(viewport);
  const paint = (points: Point[], style: Style, ringRadius: number): Point => {
    const lines = linesToScreen(viewport, [points]);
    const [[start]] = lines;
    for (const each of [{ stroke: CHALK, width: (style.width ?? 1) + 2, opacity: 0.85 }, style]) {
      if (points.length > 1) painter.lines(lines, each);
      else painter.circle(start, ringRadius, each);
    }
    return start;
  };
  // An access point that was moved and retuned has two marks, and the one that says more goes on top.
  for (const { kind, from, to } of marks.toSorted(
    (a, b) => Number(b.kind === 'changed') - Number(a.kind === 'changed'),
  )) {
    const was = from && paint(from, MARK_STYLES.removed.style, radius);
    const is = to && paint(to, MARK_STYLES[kind === 'added' ? 'added' : 'changed'].style, radius + 4);
    if (was && is && to.length === 1) paintArrow(painter, was, is, radius);
  }
}

function paintArrow(painter: Painter, from: Point, to: Point, radius: number): void {
  const length = distance(from, to);
  if (length < 2 * radius + 16) return;
  const tail = pointAlong(from, to, (radius + 2) / length);
  const end = pointAlong(to, from, (radius + 6) / length);
  // Halfway, where the device's name does not cover it.
  const tip = pointAlong(from, to, 0.5);
  const backDeg = (Math.atan2(from.x - to.x, to.y - from.y) * 180) / Math.PI;
  const lines = [
    [tail, end],
    [toward(tip, backDeg - 28, 8), tip, toward(tip, backDeg + 28, 8)],
  ];
  painter.lines(lines, { stroke: CHALK, width: 3.5, opacity: 0.85 });
  painter.lines(lines, { stroke: INK, width: 1.5 });
}
