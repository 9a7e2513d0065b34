import { cached, groupBy, median } from '../../base';
import { levelsByPlace } from '../places';
import { areKin, MOST_APART_DB } from '../read/siblings';
import type { RowNetwork, ScannedRadio, SurveyRow } from '../survey';

/** Two beacons of one radio fade differently, so the tolerance is wider where they share few places. */
const SCATTER_DB = 2;

/** One address, or one nameless entry of the scans. */
interface Member extends RowNetwork, Pick<SurveyRow, 'radio' | 'stranger'> {
  id: string;
  rows: SurveyRow[];
  levelsDbm: Map<string, number>;
}

/** Networks are of one radio if they share a channel, have kindred addresses and are heard alike. Loudest first. */
export function scannedRadios(rows: SurveyRow[]): ScannedRadio[] {
  const members = [...groupBy(rows, idOf)].flatMap(([id, own]): Member[] => {
    // A network that has changed its channel is where it was last heard.
    const { network, radio, stranger } = own[own.length - 1];
    return network && own.some(({ heard }) => heard)
      ? [{ ...network, id, radio, stranger, rows: own, levelsDbm: levelsByPlace(own) }]
      : [];
  });
  const isKnown = ({ stranger }: Member): number => Number(stranger !== 'foreign');
  members.sort((a, b) => isKnown(b) - isKnown(a) || b.rows.length - a.rows.length);

  const groups: Member[][] = [];
  const byChannel = new Map<string, Member[][]>();
  for (const member of members) {
    const key = member.radio || `${member.band} ${member.channel}`;
    const home = byChannel.get(key)?.find(([first]) => (member.radio ? first.radio : belongs(member, first)));
    if (home) {
      home.push(member);
      continue;
    }
    groups.push([member]);
    for (const each of new Set([key, `${member.band} ${member.channel}`]))
      cached(byChannel, each, (): Member[][] => []).push(groups[groups.length - 1]);
  }
  return groups
    .map(radioOf)
    .map((radio) => ({ radio, dbm: loudestDbm(radio) }))
    .sort((a, b) => b.dbm - a.dbm)
    .map(({ radio }) => radio);
}

export function loudestDbm({ rows }: Pick<ScannedRadio, 'rows'>): number {
  return rows.reduce((most, { heard, levelDbm }) => (heard ? Math.max(most, levelDbm) : most), -Infinity);
}

function idOf({ network }: SurveyRow): string {
  if (!network) return '';
  const { band, channel, name, isAddress, ssid } = network;
  return isAddress ? `${band} ${name}` : `${band} ${channel} ${name} ${ssid}`;
}

function belongs(member: Member, first: Member): boolean {
  if (!member.isAddress || !first.isAddress || !areKin(member.name, first.name)) return false;
  if (member.stranger !== 'foreign' && member.stranger !== first.stranger) return false;
  // One radio sends no name twice.
  if (member.ssid !== '' && member.ssid === first.ssid) return false;
  const gapsDb = [...member.levelsDbm].flatMap(([place, levelDbm]) => {
    const otherDbm = first.levelsDbm.get(place);
    return otherDbm === undefined ? [] : Math.abs(levelDbm - otherDbm);
  });
  // Two foreign networks that were never heard together may be merged harmlessly. Counting one as ours takes evidence.
  if (gapsDb.length === 0) return first.stranger === 'foreign';
  return median(gapsDb) <= MOST_APART_DB + SCATTER_DB / gapsDb.length;
}

function radioOf(members: Member[]): ScannedRadio {
  const [{ band, channel, radio, stranger }] = members;
  const { widthMhz, bond } = members.reduce((a, b) => ((b.widthMhz ?? 0) > (a.widthMhz ?? 0) ? b : a));
  return {
    id: members.map(({ id }) => id).sort()[0],
    band,
    channel,
    widthMhz,
    bond,
    addresses: members.flatMap(({ name, isAddress }) => (isAddress ? name : [])).sort(),
    ssids: [...new Set(members.map(({ ssid }) => ssid))].filter(Boolean),
    radio: radio || undefined,
    stranger,
    rows: members.flatMap(({ rows }) => rows),
  };
}
