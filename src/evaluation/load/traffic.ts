import type { Downlink } from '../downlink';
import type { RadioLoad } from '../results';
import type { Crowd } from './crowd';
import type { Heads } from './heads';
import { Links } from './links';
import type { Seating } from './seating';
import { Shares } from './shares';

/** While needs and interference settle, about so many parties of a radio stand for all. */
const SAMPLE = 5;
const MOST_ROUNDS = 12;
/** Needs have settled once none moves by more than this share of the time. */
const SETTLED = 0.01;
const IDLE: RadioLoad = {
  users: 0,
  askingUsers: 0,
  airtime: 0,
  ownAirtime: 0,
  askedAirtime: 0,
  carriedMbps: 0,
  waitsFor: [],
};

export interface Traffic {
  /** By transmitter. */
  radios: RadioLoad[];
  isRough: boolean;
  /** The most that a device of a radio gets at one of `Crowd.place`. */
  mostMbps(radio: number, place: number): number;
}

export function noTraffic({ transmitters }: Downlink): Traffic {
  return { radios: transmitters.map(() => IDLE), isRough: false, mostMbps: () => 0 };
}

/**
 * What a band carries. A radio's need of time depends on its links, those on how much the others send, and that on all
 * their needs, so this goes round from an idle band until they settle. It fills in `mbps`, which like `demandMbps` is
 * by party.
 */
export function trafficOf(
  { downlink, contention, audiences }: Seating,
  { place }: Crowd,
  { seated: count, present, admitted }: Heads,
  demandMbps: number[],
  mbps: Float64Array,
): Traffic {
  const { transmitters } = downlink;
  const parties = audiences.map((audience) => audience?.parties ?? []);
  const shares = new Shares(contention);
  /** By party: the share of time that one of its devices asks for. Until the end, `mbps` holds what its link carries. */
  const asked = new Float64Array(count.length);
  const links: Links[] = [];
  const needOf = (radio: number, sample: number): number => {
    const audience = audiences[radio];
    if (!audience) return Number(transmitters[radio].neighbour);
    const { parties: own, clients, exposure, levelsMw } = audience;
    (links[radio] ??= new Links(exposure)).setShares(shares.own);
    // Clients are few, and each may ask for much.
    const stride = Math.max(1, Math.ceil((own.length - clients) / sample));
    let need = 0;
    for (let at = 0; at < own.length;) {
      const party = own[at];
      const end = at < clients ? at + 1 : Math.min(at + stride, own.length);
      mbps[party] = levelsMw ? links[radio].mbpsOf(levelsMw, at) : links[radio].mbpsAt(place[party]);
      asked[party] = demandMbps[party] && Math.min(1, demandMbps[party] / mbps[party]);
      for (; at < end; at++) need += count[own[at]] * asked[party];
    }
    return need;
  };
  const grant = (sample: number): number[] => {
    const needs = parties.map((_, radio) => needOf(radio, sample));
    shares.grant(Float64Array.from(needs, (need) => Math.min(1, need)));
    return needs;
  };
  for (let round = 0, change = 1; round < MOST_ROUNDS && change > SETTLED; round++) {
    const before = shares.own.slice();
    grant(SAMPLE);
    change = before.reduce((most, share, radio) => Math.max(most, Math.abs(share - shares.own[radio])), 0);
  }
  const needs = grant(Infinity);

  // Where a radio has no user, one who came would still have to take turns with the other radios.
  const levels = shares.own.map((share, radio) =>
    Math.min(shares.claim[radio], needs[radio] > share ? levelOf(parties[radio], count, asked, share) : 1),
  );
  const radios = parties.map((own, radio): RadioLoad => {
    const ownAirtime = shares.own[radio];
    let [users, askingUsers, carriedMbps] = [0, 0, 0];
    for (const party of own) {
      mbps[party] = admitted[party] && Math.min(demandMbps[party], levels[radio] * mbps[party]);
      users += count[party];
      askingUsers += present[party];
      carriedMbps += count[party] * mbps[party];
    }
    const heard = [...contention.rivals[radio], ...contention.deaf[radio]].filter(
      (other) => shares.own[other] > 0,
    );
    const airtime = shares.busy(radio);
    const askedAirtime = [radio, ...heard].reduce(
      (sum, each) => sum + needs[each] - shares.own[each],
      airtime,
    );
    const waitsFor = heard
      .sort((a, b) => shares.own[b] - shares.own[a])
      .map((other) => transmitters[other].radio.name);
    return {
      users: Math.round(users),
      askingUsers: Math.round(askingUsers),
      airtime,
      ownAirtime,
      askedAirtime,
      carriedMbps,
      waitsFor,
    };
  });
  const isRough = contention.clusters.some(
    ({ radios, diagram }) => !diagram && radios.some((radio) => needs[radio] > 0),
  );
  return { radios, isRough, mostMbps: (radio, at) => levels[radio] * links[radio].mbpsAt(at) };
}

/** Devices get equal time, and those that need less leave the rest to the others: the time that those then get. */
function levelOf(parties: number[], count: Float64Array, asked: Float64Array, share: number): number {
  // Each round satisfies at least one more party, or is the last.
  for (let level = 0; ;) {
    let [left, hungry] = [share, 0];
    for (const party of parties) {
      if (asked[party] > level) hungry += count[party];
      else left -= count[party] * asked[party];
    }
    if (hungry === 0 || !(left / hungry > level)) return level;
    level = left / hungry;
  }
}
