import { boundsOf, distance, edgesOf, rectangle } from '../../plan/geometry';
import type { Floor, Plan, Point, Structure } from '../../plan/plan';
import { isOpening } from '../../plan/walls';
import { nameText, quote } from '../names';
import { perBandText, pointText, shifted } from '../numbers';
import { option, words } from './phrases';

export function structureLines(plan: Plan, { structures }: Pick<Floor, 'structures'>): string[] {
  const lines: string[] = [];
  for (let index = 0; index < structures.length;) {
    const first = structures[index];
    const second = structures[index + 1];
    const by = second?.copy === 1 ? shifted(second.points[0], first.points[0], -1) : undefined;
    let times = 1;
    while (by && isCopy(structures[index + times], first, by, times)) times++;
    const repeat = by && times > 1 && `repeat ${times} by ${pointText(by, plan.units)}`;
    for (const line of linesOf(plan, first)) lines.push(words(line, repeat));
    index += times;
  }
  return lines;
}

function linesOf(plan: Plan, structure: Structure): string[] {
  const { kind, name, material, points } = structure;
  const start = words(
    kind,
    kind === 'room' && quote(name || 'Room'),
    nameText(plan.materials.get(material)?.name ?? material),
  );
  if (kind === 'room') return [`${start} ${shapeText(plan, points)}`];
  return (isOpening(structure) ? edgesOf(points, false) : [points]).map(
    (run) => `${start} ${pointsText(plan, run)}`,
  );
}

function isCopy(structure: Structure | undefined, first: Structure, by: Point, copy: number): boolean {
  return (
    structure?.copy === copy &&
    structure.kind !== 'outline' &&
    (['kind', 'name', 'material'] as const).every((key) => structure[key] === first[key]) &&
    samePoints(
      structure.points,
      first.points.map((point) => shifted(point, by, copy)),
    )
  );
}

export function areaLines(plan: Plan, { zones, areas }: Pick<Floor, 'zones' | 'areas'>): string[] {
  return [
    ...zones.map(({ name, polygon, weight, noAp }) =>
      words(
        'zone',
        nameText(name),
        shapeText(plan, polygon),
        weight === 0 ? 'excluded' : option('weight', weight, 1),
        noAp && 'no-ap',
      ),
    ),
    ...areas.map(({ name, polygon, lossDbPerM }) =>
      words('area', nameText(name), shapeText(plan, polygon), 'loss', perBandText(lossDbPerM)),
    ),
  ];
}

function shapeText(plan: Plan, polygon: Point[]): string {
  const bounds = boundsOf(polygon);
  return pointsText(
    plan,
    bounds && samePoints(polygon, rectangle(bounds)) ? [polygon[0], polygon[2]] : polygon,
  );
}

function pointsText({ units }: Plan, points: Point[]): string {
  return points.map((point) => pointText(point, units)).join(' ');
}

function samePoints(a: Point[], b: Point[]): boolean {
  return a.length === b.length && a.every((point, index) => distance(point, b[index]) < 1e-7);
}
