import { pointAlong } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { Json } from '../json';

/** Where the surveyor was, in the floor plan's units. Undefined while the survey was not running. */
export type Route = (timeMs: number) => Point | undefined;

type Mark = Point & { timeMs: number };

/** A scan may begin just before the click that starts a walk or a stop, or end just after the last. */
const SLACK_MS = 1000;

/** The tables count nanoseconds since the start of the survey. */
export function millisecondsOf(record: Json | undefined, key: string): number {
  return (record?.number(key, Infinity) ?? NaN) / 1e6;
}

export function routeOf(survey: Json): Route {
  const listed = survey.list('routePoints');
  const legs = [listed, ...listed.map((leg) => leg.items())].map(marksOf).filter((leg) => leg.length > 0);
  if (survey.text('routeType') === 'STOP_AND_GO') {
    const stops = legs.flat().sort((a, b) => a.timeMs - b.timeMs);
    return (timeMs) => stops.findLast((stop) => stop.timeMs <= timeMs + SLACK_MS / 10);
  }
  return (timeMs) => {
    const within = (slackMs: number): Mark[] | undefined =>
      legs.find((leg) => timeMs >= leg[0].timeMs - slackMs && timeMs <= leg[leg.length - 1].timeMs + slackMs);
    const leg = within(0) ?? within(SLACK_MS);
    return leg && along(leg, timeMs);
  };
}

function marksOf(points: Json[]): Mark[] {
  return points
    .flatMap((point) => {
      const [at, timeMs] = [point.at('location').point(), millisecondsOf(point, 'time')];
      return at && !Number.isNaN(timeMs) ? [{ ...at, timeMs }] : [];
    })
    .sort((a, b) => a.timeMs - b.timeMs);
}

/** At an even pace between clicks. */
function along(leg: Mark[], timeMs: number): Point {
  const next = leg.findIndex((mark) => mark.timeMs > timeMs);
  if (next <= 0) return leg[next === 0 ? 0 : leg.length - 1];
  const [from, to] = [leg[next - 1], leg[next]];
  return pointAlong(from, to, (timeMs - from.timeMs) / (to.timeMs - from.timeMs));
}
