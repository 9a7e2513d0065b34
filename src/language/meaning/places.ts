import { formatDistance, formatLength, lengthInUnits, METRES_PER } from '../../base';
import { DEFAULTS } from '../../plan/defaults';
import {
  boundsOf,
  distance,
  edgesOf,
  longerSide,
  nearestOnSegment,
  pointAlong,
  polygonContains,
} from '../../plan/geometry';
import type { AccessPoint, Client, Floor, Point, Spot } from '../../plan/plan';
import { ourAccessPoints } from '../../plan/radios';
import { serviceArea } from '../../plan/service-area';
import { changeTo, type QuickFix } from '../diagnostic';
import { pointText, quote } from '../literals';
import type { Statement } from '../syntax/forms';
import { fieldOf, optionEdit } from '../syntax/statement';
import { firstColumn, inserting, replacing } from '../text';
import { cite } from '../wording';
import { report, statementAt, type Analysis } from './analysis';
import { leaveOut } from './extents';

/** On the outer face of a wall is still on the floor. */
const ON_THE_WALL_M = 0.3;
/** An access point may stand in the yard. Farther out than this, and than the floor is long, it is a typo. */
const YARD_M = 50;
/** Above this, a height is likelier to lack its unit than a floor to be so high. */
const TALLEST_HALL_M = 25;
const STEP_INSIDE_M = 0.5;
/** Corners times devices on one floor, past which the check would hold up typing. */
const MOST_WORK = 5e6;

export function checkPlaces(analysis: Analysis): void {
  const { plan } = analysis;
  const ours = [...ourAccessPoints(plan), ...plan.spots, ...plan.clients];
  const tooFar = new Set<number>();
  plan.floors.forEach((floor, index) => {
    const devices = ours.filter((device) => device.floor === index);
    const polygons = devices.length > 0 ? serviceArea(plan, index) : [];
    const corners = polygons.flat();
    const bounds = boundsOf(corners);
    if (!bounds || corners.length * devices.length > MOST_WORK / plan.floors.length) return;
    const outlined = floor.structures.some(({ kind }) => kind === 'outline');
    const farthestM = outlined ? Math.max(YARD_M, longerSide(bounds)) : Infinity;
    for (const device of devices)
      if (!checkInside(analysis, device, polygons, farthestM)) tooFar.add(device.line);
  });
  leaveOut(plan, tooFar);
  for (const floor of plan.floors) checkFloorHeight(analysis, floor);
  for (const accessPoint of plan.accessPoints) checkHeight(analysis, accessPoint);
  for (const { heightM = 0, ...spot } of plan.spots)
    checkHeight(analysis, { ...spot, heightM, neighbour: false });
}

/** False where the device is too far out to keep. */
function checkInside(
  analysis: Analysis,
  device: AccessPoint | Spot | Client,
  polygons: Point[][],
  farthestM: number,
): boolean {
  const { at, name, line } = device;
  const onFloor = ({ x, y }: Point): boolean => polygons.some((polygon) => polygonContains(polygon, x, y));
  if (onFloor(at)) return true;
  const nearest = polygons
    .flatMap((polygon) => edgesOf(polygon, true).map(([a, b]) => nearestOnSegment(a, b, at)))
    .reduce((best, point) => (distance(point, at) < distance(best, at) ? point : best));
  const outM = distance(nearest, at);
  const statement = statementAt(analysis.document, line);
  if (outM <= ON_THE_WALL_M || !statement) return true;

  const { units } = analysis.plan;
  const field = fieldOf(statement, 'at');
  const offTheWall = pointAlong(at, nearest, 1 + STEP_INSIDE_M / outM);
  const inside = pointText(onFloor(offTheWall) ? offTheWall : nearest, units, 0.05);
  const fix = { title: `Move it to ${inside}`, edits: [replacing(line, field, inside)] };
  const kept = outM <= farthestM;
  const advice = `Move it inside, or ${farthestM < Infinity ? 'extend the outline' : 'give the floor an outline'}.`;
  const message = `${cite(name)} is ${formatDistance(outM, units)} outside the floor${kept ? '' : ', and is left out'}. ${advice}`;
  report(analysis, kept ? 'warning' : 'error', statement, field, message, fix);
  return kept;
}

/** Above the top floor a neighbour may well stand higher, on a roof across the street. */
function checkHeight(
  analysis: Analysis,
  { floor, heightM, line, neighbour }: Pick<AccessPoint, 'floor' | 'heightM' | 'line' | 'neighbour'>,
): void {
  const { floors, units } = analysis.plan;
  const statement = statementAt(analysis.document, line);
  const fields = statement?.fields;
  const height = fields?.height ?? (heightM === DEFAULTS.accessPointHeightM ? undefined : fields?.model);
  const ceilingM = floors[floor].heightM;
  if (!height || heightM <= ceilingM || (neighbour && floor === floors.length - 1)) return;
  const message = `This is above the ceiling: ${formatLength(heightM, units)} up, on a floor ${formatLength(ceilingM, units)} high. Lower it, or state the floor's height.`;
  const model = analysis.models.get(fields?.model?.value.toLowerCase() ?? '')?.head;
  const fix =
    heightM > TALLEST_HALL_M
      ? inSmallerUnit(analysis, fields?.height ? statement : model, ceilingM)
      : raisedCeiling(analysis, floor, heightM);
  report(analysis, 'warning', { line }, height, message, fix);
}

/** A bare height that is far too great was meant in the unit that brings it under `mostM`. */
function inSmallerUnit(
  { plan, document }: Analysis,
  statement: Statement | undefined,
  mostM: number,
): QuickFix | undefined {
  const height = statement?.fields.height;
  if (!height) return undefined;
  const typed = document.lines[statement.line].slice(height.start, height.end);
  const unit = plan.units === 'm' ? 'cm' : 'in';
  return Number(typed) * METRES_PER[unit] <= mostM
    ? changeTo(statement.line, height, typed + unit)
    : undefined;
}

function checkFloorHeight(analysis: Analysis, { line, heightM }: Floor): void {
  const statement = statementAt(analysis.document, line);
  const fix = heightM > TALLEST_HALL_M && inSmallerUnit(analysis, statement, TALLEST_HALL_M);
  if (!fix || !statement) return;
  const message = `This floor is ${formatLength(heightM, analysis.plan.units)} high. Give the number its unit.`;
  report(analysis, 'warning', statement, fieldOf(statement, 'height'), message, fix);
}

function raisedCeiling(analysis: Analysis, floor: number, heightM: number): QuickFix {
  const { plan, document, floorStatements } = analysis;
  const value = String(Math.ceil(lengthInUnits(heightM, plan.units)));
  const [first] = floorStatements[floor];
  const floorLine = `floor ${quote(plan.floors[floor].name)} height ${value}${document.lineEnd}`;
  const edit =
    first.form.keyword === 'floor'
      ? optionEdit(first, 'height', value)
      : inserting(first.line, firstColumn(document.lines[first.line]), floorLine);
  return { title: `Make the floor ${value} ${plan.units} high`, edits: [edit] };
}
