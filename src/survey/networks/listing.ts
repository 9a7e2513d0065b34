import { groupBy, mean, thinned, type Control } from '../../base';
import type { ListedRadio } from '../../plan/measurements';
import type { Plan, Radio } from '../../plan/plan';
import { ourRadios } from '../../plan/radios';
import { audible } from '../hearing-limit';
import { distinctPlaces, levelsByPlace, placeKey, type FloorPoint } from '../places';
import { areKin } from '../read/siblings';
import type { Predictor, ScannedRadio, WholeSurvey } from '../survey';
import { loudestDbm } from './scanned-radios';

const MOST_PLACES = 150;
/** How far under the prediction devices usually read, and how much that and single readings vary. */
const USUAL_DB = { offset: -6, ofOffset: 10, ofReading: 6 };
/** A radio that is predicted louder than this is in nearly every scan. */
const SURELY_HEARD_DBM = -65;
/** In squared deviations, as the misfit of the levels is. */
const COSTS = { wild: 6, missed: 6, otherChannel: 2, otherName: 3, most: 7 };
/** Places beyond this many add little, since their errors are alike. */
const INDEPENDENT_PLACES = 3;

/** Loudest first. */
export function listedRadios(
  plan: Plan,
  { scanned }: WholeSurvey,
  predictor: Predictor,
  control: Control,
): ListedRadio[] {
  const guesses = guessOurs(plan, scanned, predictor, control);
  return scanned.map(({ rows, radio, stranger, ...shown }) => ({
    ...shown,
    loudestDbm: loudestDbm({ rows }),
    places: distinctPlaces(rows.filter(({ heard }) => heard)).length,
    owner: radio ? { radio } : stranger === 'foreign' ? 'neighbour' : 'ignored',
    guess: guesses.get(shown.id),
  }));
}

interface Pair {
  heard: ScannedRadio;
  radio: Radio;
  cost: number;
}

/** By the id of an unknown radio that was heard: the one of ours, so far unheard, whose predicted levels it fits. */
function guessOurs(
  plan: Plan,
  scanned: ScannedRadio[],
  predictor: Predictor,
  control: Control,
): Map<string, string> {
  const known = new Set(scanned.map(({ radio }) => radio));
  const open = ourRadios(plan).filter(({ name, bssid }) => !known.has(name) && !bssid);
  const unknown = scanned.filter(({ stranger }) => stranger === 'foreign');
  if (open.length === 0 || unknown.length === 0) return new Map();

  const places = thinned(distinctPlaces(scanned.flatMap(({ rows }) => rows)), MOST_PLACES);
  const points = open.flatMap(({ name }) => places.map((place) => ({ ...place, radio: name, heard: false })));
  const predicted = predictor.predict(plan, points, control).map(audible);
  const pairs = unknown.flatMap((heard) => {
    const misfitOf = misfits(heard, places);
    return open.flatMap((radio, index): Pair[] => {
      if (radio.band !== heard.band) return [];
      const isElsewhere = radio.channel !== undefined && radio.channel !== heard.channel;
      const misfit = misfitOf(predicted.subarray(index * places.length, (index + 1) * places.length));
      return [{ heard, radio, cost: misfit + (isElsewhere ? COSTS.otherChannel : 0) }];
    });
  });

  // Our radios mostly send the same names. Until one of ours is known, the best matches supply those names.
  const names = new Set(ourRadios(plan).map(({ name }) => name));
  const stated = scanned.filter(({ radio = '' }) => names.has(radio));
  const ours = stated.length > 0 ? stated : commonestNetwork(matched(pairs).map(({ heard }) => heard));
  for (const pair of pairs)
    if (!ours.some((other) => areRelated(pair.heard, other))) pair.cost += COSTS.otherName;
  return new Map(matched(pairs).map(({ heard, radio }) => [heard.id, radio.name]));
}

function misfits({ rows }: ScannedRadio, places: FloorPoint[]): (predictedDbm: Float64Array) => number {
  const levels = levelsByPlace(rows);
  const saturated = new Set(rows.filter(({ isSaturated }) => isSaturated).map(placeKey));
  const keys = places.map(placeKey);
  const heard = keys.flatMap((key, at) => {
    const levelDbm = levels.get(key);
    return levelDbm === undefined ? [] : { at, levelDbm, isLeast: saturated.has(key) };
  });
  return (predictedDbm) => {
    if (heard.length === 0) return Infinity;
    const errorsDb = heard.map(({ at, levelDbm, isLeast }) =>
      Math.max(levelDbm - predictedDbm[at], isLeast ? USUAL_DB.offset : -Infinity),
    );
    const offsetDb = mean(errorsDb);
    const scatter = mean(
      errorsDb.map((db) => Math.min(COSTS.wild, ((db - offsetDb) / USUAL_DB.ofReading) ** 2)),
    );
    const missed = keys.filter(
      (key, at) => predictedDbm[at] + offsetDb > SURELY_HEARD_DBM && !levels.has(key),
    );
    return (
      ((offsetDb - USUAL_DB.offset) / USUAL_DB.ofOffset) ** 2 +
      scatter * Math.min(heard.length, INDEPENDENT_PLACES) +
      (COSTS.missed * missed.length) / (missed.length + heard.length)
    );
  };
}

/** Best first, each radio of either side once. */
function matched(pairs: Pair[]): Pair[] {
  const taken = new Set<ScannedRadio | Radio | string>();
  return pairs
    .filter(({ cost }) => cost < COSTS.most)
    .sort((a, b) => a.cost - b.cost)
    .filter(({ heard, radio }) => {
      const needed = [heard, radio, ...heard.addresses];
      return !needed.some((each) => taken.has(each)) && needed.every((each) => taken.add(each));
    });
}

function commonestNetwork(radios: ScannedRadio[]): ScannedRadio[] {
  const byName = groupBy(radios, ({ ssids, id }) => ssids[0] ?? id);
  return [...byName.values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

function areRelated(a: ScannedRadio, b: ScannedRadio): boolean {
  return (
    a === b ||
    a.ssids.some((ssid) => b.ssids.includes(ssid)) ||
    (a.band !== b.band && a.addresses.some((one) => b.addresses.some((other) => areKin(one, other))))
  );
}
