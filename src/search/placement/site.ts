import {
  Cancelled,
  formatArea,
  InputError,
  mean,
  median,
  partOf,
  saying,
  sum,
  thinned,
  type Control,
} from '../../base';
import { Analysis } from '../../evaluation';
import { ORDINARY_DBM, setsLevel } from '../../evaluation/level';
import type { Footprint } from '../../plan/coverage';
import { boundsOf, distance, rectangle } from '../../plan/geometry';
import { mountingPlaces, spotAt, type MountingPlace } from '../../plan/mounting-places';
import type { AccessPoint, Location, Plan, Radio } from '../../plan/plan';
import { ourAccessPoints } from '../../plan/radios';
import { indexSegments } from '../../plan/segment-index';
import { enclosedArea } from '../../plan/service-area';
import type { Brief } from './brief';
import { bandsOfUsers, demandsOf, DEPTH_DB, goalOf, ofLoad, type Demand } from './demands';
import { accessPointAt } from './equip';
import type { Goal, Placing } from './goal';
import type { Solver } from './results';

/** The least horizontal distance between access points on the same floor or on adjoining ones. */
export const APART_M = 2.5;
const SPACING_M = { least: 1.5, usual: 3 };
/** A small building gets about this many candidates, and a large one at most the other. */
const PLACES = { few: 150, most: 8000 };
/** Where an access point reaches far, this many candidates across its reach are enough. */
const PLACES_ACROSS_REACH = 6;
const MOST_LEVELS = 3e7;
/** As `mountingPlaces` has it. */
const LEAST_ROOM_M2 = 5;
const PILOTS = 12;
const LEAST_BATCH = 32;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The building as it is, the places that could be taken, and what an access point would reach from each. */
export class Site {
  /** Of the access points that stay. Its cells are those of all goals and footprints. */
  readonly analysis: Analysis;
  readonly demands: Demand[];
  /**
   * The free spots, then the other places floor by floor, shuffled so that an interrupted search still has them
   * spread evenly.
   */
  places: Location[];
  /** Those that seem to be outdoors, and are not among `places` at first. */
  readonly openPlaces: Location[];
  /** How many of `places` are spots. */
  private readonly spots: number;
  /** For each radio that a demand is about, as far as `solve` has come. */
  private readonly footprints = new Map<Radio, Footprint[]>();

  constructor(
    readonly brief: Brief,
    private readonly solver: Solver,
    control: Control,
  ) {
    const used = bandsOfUsers(brief);
    this.demands = demandsOf(brief).filter((demand) => !ofLoad(demand) || used.includes(demand.radio.band));
    if (this.demands.every(({ leastDbm }) => leastDbm === -Infinity)) throw lackingBand(brief);
    for (const { radio } of this.demands) this.footprints.set(radio, []);
    const plan = withWholeGrids(brief.plan);
    const preparing = saying(control, 'Preparing the building');
    this.analysis = new Analysis(plan, solver.cover(plan, { control: partOf(preparing, 0, 0.5) }));

    const taken = new Set(ourAccessPoints(plan).map((accessPoint) => spotAt(plan, accessPoint)));
    const spots = plan.spots
      .filter((spot) => !taken.has(spot) && spotAt(plan, spot) === spot)
      .map(({ floor, at }) => ({ floor, at }));
    const others = brief.onlySpots ? [] : this.freePlaces(partOf(preparing, 0.5, 1));
    const [indoors, open] = [false, true].map((wanted) =>
      others.flatMap(({ isOpen, ...place }) => (isOpen === wanted ? place : [])),
    );
    // A few loose walls, with no outer ones, tell nothing of what is indoors.
    const isWalled = 3 * indoors.length >= open.length;
    this.places = [...spots, ...indoors, ...(isWalled ? [] : open)];
    this.openPlaces = isWalled ? open : [];
    this.spots = spots.length;
  }

  /** How many of `places` have footprints. */
  get solved(): number {
    return Math.min(this.places.length, ...[...this.footprints.values()].map(({ length }) => length));
  }

  /** Once something is solved, cancelling only ends it early. */
  solve(control: Control, batches = 1, afterBatch?: () => void): void {
    const { places } = this;
    const size = Math.max(LEAST_BATCH, Math.ceil(places.length / batches));
    try {
      for (let first = this.solved; first < places.length; first += size) {
        const batch = places.slice(first, first + size);
        const part = partOf(control, first / places.length, (first + batch.length) / places.length);
        [...this.footprints].forEach(([radio, known], turn, { length }) => {
          known.push(...this.footprintsFrom(radio, batch, partOf(part, turn / length, (turn + 1) / length)));
        });
        afterBatch?.();
      }
    } catch (error) {
      if (!(error instanceof Cancelled) || this.solved === 0) throw error;
    }
  }

  footprintsOf({ radio }: Demand): Footprint[] {
    return this.footprints.get(radio)?.slice(0, this.solved) ?? [];
  }

  /** A goal for each demand that asks for a level in some area. */
  goals(): Map<Demand, Goal> {
    const goals = this.demands
      .filter(({ leastDbm }) => leastDbm > -Infinity)
      .map((demand): [Demand, Goal] => [demand, goalOf(demand, this.analysis, this.footprintsOf(demand))]);
    return new Map(goals.filter(([, { areaM2 }]) => areaM2 > 0));
  }

  rivals(): Placing['rivals'] {
    const places = this.places.slice(0, this.solved);
    if (places.length === 0) return [];
    const index = indexSegments(places.map(({ at }) => ({ from: at, to: at })));
    return places.map((place, own) =>
      index
        .neighbors(place.at.x, place.at.y, Infinity, APART_M)
        .filter(
          (other) => other !== own && Math.max(own, other) >= this.spots && areTooNear(place, places[other]),
        ),
    );
  }

  placesOf(chosen: number[]): Location[] {
    return chosen.map((index) => this.places[index]);
  }

  /** The spots among the places. Undefined if all or none of them are spots. */
  preferred(): Placing['preferred'] {
    return this.spots > 0 && this.spots < this.solved ? new Set(Array(this.spots).keys()) : undefined;
  }

  /** The median of the areas in which the footprints reach a level. */
  reachM2(footprints: Footprint[], leastDbm: number): number {
    const { areaM2 } = this.analysis.coverage.cells;
    const areaOf = ({ cells, levelsDbm }: Footprint): number =>
      cells.reduce((total, cell, at) => (levelsDbm[at] >= leastDbm ? total + areaM2[cell] : total), 0);
    return median(thinned(footprints, PLACES.few).map(areaOf)) || 0;
  }

  private freePlaces(control: Control): MountingPlace[] {
    const { plan, coverage } = this.analysis;
    const areaM2 = sum(coverage.cells.areaM2);
    const fineM = Math.min(SPACING_M.usual, Math.max(SPACING_M.least, Math.sqrt(areaM2 / PLACES.few)));
    const spacingM = Math.max(fineM, Math.sqrt(areaM2 / PLACES.most));
    const places = placesIn(plan, spacingM);
    const widerM = this.spacingFor(places, spacingM, control);
    const free = (widerM > spacingM ? placesIn(plan, widerM) : places).filter(
      (place) =>
        !spotAt(plan, place) && !ourAccessPoints(plan).some((accessPoint) => areTooNear(place, accessPoint)),
    );
    const turnOf = (index: number): number => free[index].floor + ((index * GOLDEN) % 1);
    return [...free.keys()].sort((a, b) => turnOf(a) - turnOf(b)).map((index) => free[index]);
  }

  private footprintsFrom(radio: Radio, places: Location[], control: Control): Footprint[] {
    const levels = this.demands.filter((demand) => demand.radio === radio).map(({ leastDbm }) => leastDbm);
    const leastDbm = Math.min(ORDINARY_DBM, ...levels.filter(Number.isFinite)) - DEPTH_DB;
    // Sources that lie together share most of their way through the solver.
    const inRows = places.toSorted((a, b) => a.floor - b.floor || a.at.y - b.at.y || a.at.x - b.at.x);
    const accessPoints = inRows.map((place) => accessPointAt(this.brief, place));
    const found = this.solver.footprints(this.analysis.plan, { radio, accessPoints, leastDbm }, control);
    const byPlace = new Map(inRows.map((place, index) => [place, found[index]]));
    return places.map((place) => byPlace.get(place) as Footprint);
  }

  /** A few trials tell how far an access point reaches, and so how many places are worth their time and memory. */
  private spacingFor(places: Location[], spacingM: number, control: Control): number {
    if (places.length <= 3 * PLACES.few) return spacingM;
    const { floor } = places[places.length >> 1];
    const pilots = thinned(
      places.filter((place) => place.floor === floor),
      PILOTS,
    );
    const tried = new Map(
      [...this.footprints.keys()].map((radio) => [radio, this.footprintsFrom(radio, pilots, control)]),
    );
    const reachM2 = Math.min(
      ...this.demands.map(({ radio, leastDbm }) => this.reachM2(tried.get(radio) ?? [], leastDbm)),
    );
    const levels =
      places.length * sum([...tried.values()].map((all) => mean(all.map(({ cells }) => cells.length))));
    const forReachM = Math.min(
      Math.sqrt(reachM2) / PLACES_ACROSS_REACH,
      spacingM * Math.sqrt(places.length / PLACES.few / 3),
    );
    return Math.max(forReachM, spacingM * Math.sqrt(levels / MOST_LEVELS));
  }
}

function areTooNear(a: Location, b: Location): boolean {
  return Math.abs(a.floor - b.floor) <= 1 && distance(a.at, b.at) < APART_M;
}

function placesIn(plan: Plan, spacingM: number): MountingPlace[] {
  const places = plan.floors.flatMap((_, floor) => mountingPlaces(plan, floor, spacingM));
  if (places.length + plan.spots.length > 0) return places;
  const leastRoom = formatArea(LEAST_ROOM_M2, plan.units, 'whole');
  throw new InputError(
    `There is no place for an access point. One needs a room of ${leastRoom} or more, outside the zones that are "excluded" or "no-ap".`,
  );
}

/**
 * A floor's grid grows to hold the devices of all floors. Dummy ones at the corners keep it the same as access
 * points are added.
 */
function withWholeGrids(plan: Plan): Plan {
  const corners = plan.floors.flatMap(enclosedArea).flat();
  const bounds = boundsOf([...corners, ...plan.spots.map(({ at }) => at)]);
  if (!bounds || corners.length === 0)
    throw new InputError(
      'The plan has no area to serve. Draw its outline first, such as "outline brick (0, 0) (30, 20)".',
    );
  const marks = rectangle(bounds).map((at): AccessPoint => ({
    name: '',
    line: -1,
    floor: 0,
    at,
    heightM: 0,
    neighbour: true,
    radios: [],
  }));
  return { ...plan, accessPoints: [...plan.accessPoints, ...marks] };
}

function lackingBand({ plan, model }: Brief): InputError {
  const { band, line } = plan.requirements.find(setsLevel) ?? plan.requirements[0];
  const advice =
    model.line < 0
      ? 'No channel is left there; check "region" and "channels".'
      : `Add "radio ${band}" under it, or name another model.`;
  return new InputError(`This requires ${band}, where the model "${model.name}" has no radio. ${advice}`, {
    line,
  });
}
