import { counted, formatLength, formatNumber, formatPlace, groupBy } from '../base';
import { isStructureKind } from '../plan/contents';
import type { Difference, Value, Whereabouts } from '../plan/difference';
import { distance } from '../plan/geometry';
import type { Plan } from '../plan/plan';
import type { ChangeSummary } from '../present/maps/change';
import type { Comparable } from './comparables';

/** What a detail needs to know of the plans. */
export interface Wording {
  units: Plan['units'];
  namesFloors: boolean;
}

const LENGTHS = ['height', 'step', 'span'];
const UNITS: Record<string, string> = { power: ' dBm', level: ' dBm', width: ' MHz', demand: ' Mb/s' };
/** More of one kind on one floor, as after tracing it again, would bury the rest. */
const MOST_SHAPES_LISTED = 6;

export function valuesText(what: string, values: Difference['values'], wording: Wording): string[] {
  return values.map(({ name, from, to }) => {
    if (name === 'content') return to === null ? 'the file cannot be read' : 'the file differs';
    if (name === 'covers') return `now counts where it overlaps ${to}`;
    if (typeof to === 'boolean') return to ? `now ${name}` : `no longer ${name}`;
    return `${name === what ? '' : `${name} `}${valueText(name, from, wording)} → ${valueText(name, to, wording)}`;
  });
}

/** Of something that came or went: the little that it is known by. */
export function summaryText({ what, at, values, parts = [] }: Comparable, wording: Wording): string {
  const shown = Object.entries(what === 'radio' ? { channel: values.channel } : values).flatMap(
    ([name, value]) => {
      if (value === undefined || value === false || name === 'content' || (at && name === 'height'))
        return [];
      if (value === true) return name;
      return name === 'material' ? String(value) : `${name} ${valueText(name, value, wording)}`;
    },
  );
  const channels = parts.flatMap(({ values: { channel, off } }) => (off ? [] : (channel ?? [])));
  const tuning =
    channels.length > 0 && `${channels.length > 1 ? 'channels' : 'channel'} ${channels.join(' and ')}`;
  return [at && `at ${placeText(at, wording)}`, ...shown, tuning].filter(Boolean).join(', ');
}

export function moveText(
  from: Whereabouts | undefined,
  to: Whereabouts | undefined,
  wording: Wording,
): string {
  if (!from || !to) return to ? `placed at ${placeText(to, wording)}` : 'now unplaced';
  const shiftM = shiftOf(from, to);
  if (shiftM === undefined && from.floor === to.floor) return reshapeText(from, to, wording);
  const way = `${placeText(from, wording, shiftM)} → ${placeText(to, wording, shiftM)}`;
  if (shiftM === undefined) return way;
  return `${shiftM < 0.005 ? 'a hair' : formatLength(shiftM, wording.units)}, ${way}`;
}

/** How far it went, if it kept its shape and its floor. */
export function shiftOf(from: Whereabouts, to: Whereabouts): number | undefined {
  if (from.floor !== to.floor || from.points.length !== to.points.length) return undefined;
  const steps = from.points.map(({ x, y }, index) => ({
    x: to.points[index].x - x,
    y: to.points[index].y - y,
  }));
  return steps.every((step) => distance(step, steps[0]) < 1e-5)
    ? Math.hypot(steps[0].x, steps[0].y)
    : undefined;
}

export function floorOf({ from, to, radio }: Difference): string | undefined {
  return (to ?? from ?? radio?.at)?.floor;
}

/** Many shapes of one kind become one row that counts them. */
export function differenceRows(differences: Difference[]): ChangeSummary['changes'] {
  const groups = groupBy(differences, (each) =>
    isStructureKind(each.what)
      ? JSON.stringify([each.kind, each.what, floorOf(each), each.kind === 'changed' && each.detail])
      : each,
  );
  return [...groups.values()].flatMap((group): ChangeSummary['changes'] => {
    const rows = group.map((each) => {
      const { kind, line, what, name, detail } = each;
      return { kind, line, floor: floorOf(each), subject: name ? `${what} ${name}` : what, detail };
    });
    if (rows.length <= MOST_SHAPES_LISTED) return rows;
    const isAlike = rows.every(({ detail }) => detail === rows[0].detail);
    const detail = isAlike ? rows[0].detail : `on ${rows[0].floor}`;
    return [{ ...rows[0], subject: counted(rows.length, group[0].what), detail }];
  });
}

function reshapeText(from: Whereabouts, to: Whereabouts, wording: Wording): string {
  const lacking = (shape: Whereabouts, other: Whereabouts): string | undefined => {
    const known = new Set(other.points.map(({ x, y }) => `${x} ${y}`));
    const corner = shape.points.find(({ x, y }) => !known.has(`${x} ${y}`));
    return corner && `(${formatPlace(corner, wording.units, 2)})`;
  };
  const [was, is] = [lacking(from, to), lacking(to, from)];
  return was || is ? `reshaped, corner ${was ?? 'none'} → ${is ?? 'none'}` : 'reshaped';
}

function valueText(name: string, value: Value, { units }: Wording): string {
  if (value === null)
    return ['channel', 'price', 'model', 'bssid', 'above', 'site'].includes(name) ? 'none' : 'default';
  if (typeof value !== 'number') return String(value);
  return LENGTHS.includes(name) ? formatLength(value, units) : formatNumber(value, 3) + (UNITS[name] ?? '');
}

function placeText({ floor, points }: Whereabouts, { units, namesFloors }: Wording, shiftM = 1): string {
  return `(${formatPlace(points[0], units, shiftM < 0.2 ? 3 : 1)})${namesFloors ? ` on ${floor}` : ''}`;
}
