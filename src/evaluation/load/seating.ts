import { cached } from '../../base';
import { BANDS } from '../../plan/radio-terms';
import type { Downlink } from '../downlink';
import { contentionOf, type Contention } from './contention';
import type { Crowd } from './crowd';
import { Exposure } from './links';

/** Parties times transmitters. Past this, levels are read each time that they are needed. */
const MOST_KEPT_LEVELS = 1_000_000;

/** Whom a radio serves. */
interface Audience {
  /** Clients come first. */
  parties: number[];
  clients: number;
  exposure: Exposure;
  /** A row for each of `parties`. */
  levelsMw?: Float64Array;
}

/** What a crowd finds in a band, whatever it asks for. */
export interface Seating {
  downlink: Downlink;
  contention: Contention;
  /** By transmitter; undefined where it serves nobody. */
  audiences: (Audience | undefined)[];
}

/** Tuning puts many crowds on one band. */
const knownBands = new WeakMap<Downlink, { contention: Contention; exposures: Exposure[] }>();

/** Undefined where nothing sends. */
export function seatingOf(downlink: Downlink, crowd: Crowd): Seating | undefined {
  const byRadio = downlink.transmitters.map((): number[] => []);
  const band = BANDS.indexOf(downlink.band);
  for (let party = 0; party < crowd.count.length; party++)
    if (crowd.band[party] === band && crowd.server[party] >= 0) byRadio[crowd.server[party]].push(party);
  if (downlink.transmitters.every(({ neighbour }, radio) => !neighbour && byRadio[radio].length === 0))
    return undefined;

  const { contention, exposures } = cached(knownBands, downlink, () => ({
    contention: contentionOf(downlink),
    exposures: [] as Exposure[],
  }));
  const keepsLevels = crowd.count.length * byRadio.length <= MOST_KEPT_LEVELS;
  const audiences = byRadio.map((parties, radio) => {
    if (parties.length === 0) return undefined;
    const exposure = (exposures[radio] ??= new Exposure(downlink, contention, radio));
    return {
      parties,
      clients: parties.filter((party) => party < crowd.plan.clients.length).length,
      exposure,
      levelsMw: keepsLevels ? exposure.levelsAt(parties.map((party) => crowd.place[party])) : undefined,
    };
  });
  return { downlink, contention, audiences };
}
