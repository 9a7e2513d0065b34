// Designs replayed against a survey. The design may use only the places of the surveyed access points, so the
// readings tell what it would have covered.
import { groupBy, mean, UNCONTROLLED } from '../src/base';
import { Analysis } from '../src/evaluation';
import { plainRadio } from '../src/plan/defaults';
import { distance, rectangle } from '../src/plan/geometry';
import type { Plan, Point } from '../src/plan/plan';
import { radiosOf, servedBands, type PlacedRadio } from '../src/plan/radios';
import { withPropagator, type Propagator } from '../src/propagation';
import { design } from '../src/search';
import { MeasuredSolver, placeKey, type Survey } from '../src/survey';

const LEVELS_DBM = [-62, -65, -67, -70];
const SHARE = 0.95;
/** Scans drop networks, so a missing reading takes the model's error at the nearest one within this. */
const NEAR_M = 2.5;
/** Each surveyed place stands for a square of this side. */
const SQUARE_M = 0.4;
/** Hindsight tries every choice, which takes too long with more. */
const MOST_RADIOS = 16;

export interface Replayed {
  count: number;
  /** The fewest that the readings show to cover the share, or as much as all do. */
  hindsight: number;
  onMap: number;
  expected: number;
  got: number;
}

/** Whether it has one floor, one band, and no more radios than hindsight can try. */
export function isReplayable(plan: Plan): boolean {
  return plan.floors.length === 1 && servedBands(plan).length === 1 && radiosOf(plan).length <= MOST_RADIOS;
}

/** One for each level. `margin` is that of `wilde design`. */
export function replay(plan: Plan, { readings }: Survey, margin?: number): Replayed[] {
  const radios = radiosOf(plan).filter(({ radio }) =>
    readings.some((reading) => reading.radio === radio.name),
  );
  const places = [...groupBy(readings, placeKey).values()].map(([{ x, y }]) => ({ x, y }));
  return withPropagator((model) => {
    const levels = radios.map(({ radio }) => measuredLevels(plan, radio.name, places, readings, model));
    const solver = new MeasuredSolver(model);
    return LEVELS_DBM.map((leastDbm) => {
      const brief = briefFor(plan, radios, places, leastDbm);
      const { added } = design(brief, solver, { margin, onlySpots: true }, UNCONTROLLED).change;
      const designed = { ...brief, accessPoints: added };
      const [{ achieved, expected = NaN }] = new Analysis(designed, solver.cover(designed)).requirements();
      // By place: a bit for each radio that reaches the level there.
      const heard = places.map((_, place) => bitsOf(levels.map((own) => own[place] >= leastDbm)));
      const covered = (choice: number): number => mean(heard.map((bits) => Number((bits & choice) !== 0)));
      const choice = bitsOf(radios.map(({ radio }) => added.some(({ name }) => name === radio.name)));
      const hindsight = fewestCovering(radios.length, covered);
      return { count: added.length, hindsight, onMap: achieved, expected, got: covered(choice) };
    });
  });
}

function measuredLevels(
  plan: Plan,
  radio: string,
  places: Point[],
  all: Survey['readings'],
  model: Propagator,
): number[] {
  const readings = all.filter((reading) => reading.radio === radio && reading.heard);
  const [atReadings, atPlaces] = [readings, places].map((points) =>
    model.predict(
      plan,
      points.map(({ x, y }) => ({ x, y, floor: 0, radio })),
    ),
  );
  return places.map((place, at) => {
    const offM = readings.map((reading) => distance(reading, place));
    const nearest = offM.indexOf(Math.min(...offM));
    return offM[nearest] <= NEAR_M
      ? atPlaces[at] + readings[nearest].levelDbm - atReadings[nearest]
      : -Infinity;
  });
}

/** The bare building, with a spot for each radio, and one requirement on the surveyed places. */
function briefFor(plan: Plan, radios: PlacedRadio[], places: Point[], threshold: number): Plan {
  const [{ radio, accessPoint }] = radios;
  const half = SQUARE_M / 2;
  const zones = places.map(({ x, y }) => ({
    ...{ name: 'surveyed', line: -1, weight: 1 },
    polygon: rectangle({ minX: x - half, minY: y - half, maxX: x + half, maxY: y + half }),
  }));
  const hardware = { ...plainRadio(radio.band, radio.standard), powerDbm: radio.powerDbm };
  return {
    ...plan,
    floors: [{ ...plan.floors[0], zones }],
    accessPoints: [],
    clients: [],
    users: [],
    models: [{ name: 'surveyed', line: -1, heightM: accessPoint.heightM, radios: [hardware] }],
    spots: radios.map(({ radio: { name }, accessPoint: { floor, at, heightM } }) => ({
      name,
      line: -1,
      floor,
      at,
      heightM,
    })),
    requirements: [{ metric: 'signal', threshold, share: SHARE, zone: 'surveyed', line: -1 }],
  };
}

function bitsOf(flags: boolean[]): number {
  return flags.reduce((bits, flag, at) => bits | (Number(flag) << at), 0);
}

function fewestCovering(radios: number, covered: (choice: number) => number): number {
  const enough = Math.min(SHARE, covered(2 ** radios - 1));
  let fewest = radios;
  for (let choice = 1; choice < 2 ** radios; choice++) {
    const count = choice.toString(2).replaceAll('0', '').length;
    if (count < fewest && covered(choice) >= enough) fewest = count;
  }
  return fewest;
}
