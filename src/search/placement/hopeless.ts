// Demand that no design can meet, told by arithmetic alone. A search would only pile up access points for it.
import { counted, LIMITS, sum } from '../../base';
import { MOST_USERS_OF_A_RADIO } from '../../plan/defaults';
import { polygonArea } from '../../plan/geometry';
import type { Plan, Radio, Requirement, UserGroup } from '../../plan/plan';
import { ourRadios } from '../../plan/radios';
import { enclosedArea } from '../../plan/service-area';
import { goodputMbps, rateAt, ratesOf } from '../../wifi';
import type { Brief } from './brief';
import { APART_M } from './site';
import { sharesByBand } from './user-layers';

/** Access points this far outside a zone are taken to share its users. */
const AROUND_ZONE_M = 5;

export interface Hopeless {
  /** Without that demand, so that the rest is still designed for. */
  plan: Plan;
  /** Sentences, where there was any. */
  reason?: string;
}

/** What a radio carries at its top rate. */
export function topMbps({ receiver }: Plan, { standard, widthMhz }: Radio): number {
  return goodputMbps(standard, rateAt(ratesOf(standard, widthMhz, receiver.streams), Infinity));
}

export function withoutHopeless(brief: Brief): Hopeless {
  const { plan } = brief;
  const reasons: string[] = [];
  const isHopeless = (reason?: string): boolean => reason !== undefined && reasons.push(reason) > 0;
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

function lackingBand(brief: Brief): string | undefined {
  const { plan } = brief;
  const group = plan.users.find(
    (each) =>
      sum(sharesByBand(brief, each).values()) <= 0.5 &&
      ourRadios(plan, each.band).every(({ band }) => !each.band && band === '6GHz'),
  );
  if (!group) return undefined;
  return group.band
    ? `The model has no radio for the users at ${group.band}. Add one, or name another model.`
    : 'Only half of the users have 6 GHz. Give the model a 5 GHz radio, or add "band 6GHz" to them.';
}

/** Whether all of a group's users are surely among those of a requirement. */
function isAbout({ zone, band }: Pick<Requirement, 'zone' | 'band'>, group: UserGroup): boolean {
  return (zone ?? group.zone) === group.zone && (band ?? group.band) === group.band;
}

function tooMany(brief: Brief, group: UserGroup): string | undefined {
  const limits = brief.plan.requirements.filter((each) => each.metric === 'users' && isAbout(each, group));
  const each = Math.min(MOST_USERS_OF_A_RADIO, ...limits.map(({ threshold }) => threshold));
  const most = capacityOf(brief, group, () => each);
  return group.count > most && most > 0
    ? `At ${each} a radio, all the access points that there is room for would take at most ${counted(most, 'user')}, and not ${group.count.toLocaleString('en')}. Check the number.`
    : undefined;
}

function tooMuch(brief: Brief, group: UserGroup): string | undefined {
  const { count, demandMbps = 0 } = group;
  const carried = (radio: Radio): number => topMbps(brief.plan, radio);
  const linkMbps = Math.max(0, ...radiosFor(brief, group).flat().map(carried));
  if (linkMbps === 0) return undefined;
  const shown = (mbps: number): string => `${Math.floor(mbps).toLocaleString('en')} Mb/s`;
  if (demandMbps > linkMbps)
    return `A device is on one radio, which carries at most ${shown(linkMbps)}, so none can get ${shown(demandMbps)}. Give the model a wider channel or the receiver more streams, or ask for less.`;
  const mostMbps = capacityOf(brief, group, carried);
  return count * demandMbps > mostMbps
    ? `The users ask for ${shown(count * demandMbps)} together, and all the access points that there is room for would carry at most ${shown(mostMbps)}. Give the model a wider channel, or ask for less.`
    : undefined;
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
