// Demand that no design can meet, told by arithmetic alone. A search would only pile up access points for it.
import { LIMITS, sum } from '../../base';
import { MOST_USERS_OF_A_RADIO } from '../../plan/defaults';
import { polygonArea } from '../../plan/geometry';
import type { Plan, Radio, Requirement, UserGroup } from '../../plan/plan';
import { ourRadios } from '../../plan/radios';
import { enclosedArea } from '../../plan/service-area';
import { goodputMbps, rateAt, ratesOf } from '../../wifi';
import type { Brief } from './brief';
import { sharesByBand } from './demands';
import type { HopelessDemand } from './results';
import { APART_M } from './site';

/** Access points this far outside a zone are taken to share its users. */
const AROUND_ZONE_M = 5;

/** What a radio carries at its top rate. */
export function topMbps({ receiver }: Plan, { standard, widthMhz }: Radio): number {
  return goodputMbps(standard, rateAt(ratesOf(standard, widthMhz, receiver.streams), Infinity));
}

/** The plan without such demand, so that the rest is still designed for, and the first reason if there was any. */
export function withoutHopeless(brief: Brief): { plan: Plan; reason?: HopelessDemand } {
  const { plan } = brief;
  const reasons: HopelessDemand[] = [];
  const isHopeless = (reason?: HopelessDemand): boolean => reason !== undefined && reasons.push(reason) > 0;
  const users = plan.users
    .filter((group) => !isHopeless(tooMany(brief, group)))
    .map((group) => (isHopeless(tooMuch(brief, group)) ? { ...group, demandMbps: 0 } : group));
  const clients = plan.clients.map((client) =>
    isHopeless(tooMuch(brief, { ...client, count: 1 })) ? { ...client, demandMbps: 0 } : client,
  );
  const requirements = plan.requirements.filter(({ metric, threshold, share, zone, band }) => {
    if (metric !== 'throughput') return true;
    const named = users.filter((group) => isAbout({ zone, band }, group));
    const count = Math.max(1, Math.floor(share * sum(named.map((group) => group.count))));
    return !isHopeless(tooMuch(brief, { line: -1, count, zone, band, demandMbps: threshold }));
  });
  return { plan: { ...plan, users, clients, requirements }, reason: reasons.at(0) ?? lackingBand(brief) };
}

function lackingBand(brief: Brief): HopelessDemand | undefined {
  const { plan } = brief;
  const group = plan.users.find(
    (each) =>
      sum(sharesByBand(brief, each).values()) <= 0.5 &&
      ourRadios(plan, each.band).every(({ band }) => !each.band && band === '6GHz'),
  );
  return group && { kind: 'no-radio-for-users', band: group.band };
}

/** Whether all of a group's users are surely among those of a requirement. */
function isAbout({ zone, band }: Pick<Requirement, 'zone' | 'band'>, group: UserGroup): boolean {
  return (zone ?? group.zone) === group.zone && (band ?? group.band) === group.band;
}

function tooMany(brief: Brief, group: UserGroup): HopelessDemand | undefined {
  const limits = brief.plan.requirements.filter((each) => each.metric === 'users' && isAbout(each, group));
  const mostOnRadio = Math.min(MOST_USERS_OF_A_RADIO, ...limits.map(({ threshold }) => threshold));
  const mostCount = capacityOf(brief, group, () => mostOnRadio);
  return group.count > mostCount && mostCount > 0
    ? { kind: 'too-many-users', count: group.count, mostCount, mostOnRadio }
    : undefined;
}

function tooMuch(brief: Brief, group: UserGroup): HopelessDemand | undefined {
  const { count, demandMbps = 0 } = group;
  const carried = (radio: Radio): number => topMbps(brief.plan, radio);
  const linkMbps = Math.max(0, ...radiosFor(brief, group).flat().map(carried));
  if (linkMbps === 0) return undefined;
  if (demandMbps > linkMbps) return { kind: 'link-too-slow', askedMbps: demandMbps, mostMbps: linkMbps };
  const [askedMbps, mostMbps] = [count * demandMbps, capacityOf(brief, group, carried)];
  return askedMbps > mostMbps ? { kind: 'too-much-demand', askedMbps, mostMbps } : undefined;
}

/** Those that could serve a group: of the model, and of the plan. */
function radiosFor(brief: Brief, group: UserGroup): Radio[][] {
  const used = sharesByBand(brief, group);
  return [
    brief.model.radios.filter(({ band, off }) => !off && used.has(band)),
    ourRadios(brief.plan, group.band),
  ];
}

/** Of the radios that are there, and of as many more as could hang around a group. */
function capacityOf(brief: Brief, group: UserGroup, ofRadio: (radio: Radio) => number): number {
  const { plan, model } = brief;
  const { zone } = group;
  const polygons = plan.floors.flatMap((floor) =>
    zone === undefined
      ? enclosedArea(floor)
      : floor.zones.flatMap(({ name, polygon }) => (name === zone ? [polygon] : [])),
  );
  const aroundM = zone === undefined ? 0 : 2 * AROUND_ZONE_M;
  const room = sum(
    polygons.map((polygon) => Math.ceil(((Math.sqrt(polygonArea(polygon)) + aroundM) / APART_M) ** 2)),
  );
  const count = Math.min(room + plan.spots.length, Math.floor(LIMITS.radios / model.radios.length));
  const [ofModel, present] = radiosFor(brief, group).map((radios) => sum(radios.map(ofRadio)));
  return count * ofModel + present;
}
