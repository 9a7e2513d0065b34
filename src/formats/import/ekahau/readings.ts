import { groupBy, mean, type Tally } from '../../../base';
import { pointAlong } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { centreMhz } from '../../../wifi';
import type { HeardNetwork } from '../../scans/scan';
import { addressOf, type Json } from '../json';
import type { Project } from './project';
import { decodeTrack, type TrackReading } from './track';
import { heardChannel, membersOf } from './tuning';

/** In the floor plan's units. */
export interface Reading {
  at: Point;
  network: HeardNetwork;
}

/** Readings this near the middle of their scan share its place, or each would seem to have been heard alone. */
const HALF_SCAN_MS = 2000;
const CLOCK_SLACK_MS = 5000;

/** Where the surveyor was, in the floor plan's units. Undefined while the survey was not running. */
export type Route = (timeMs: number) => Point | undefined;

type Mark = Point & { timeMs: number };

/** A scan may begin just before the click that starts a walk or a stop, or end just after the last. */
const SLACK_MS = 1000;

/** The readings of one of a survey's `wifiTracks`. */
export function readingsOf(project: Project, track: Json, route: Route, leftOut: Tally): Reading[] {
  const records = track
    .texts('accessPointMeasurementIds')
    .map((id) => project.record('accessPointMeasurements', id));
  const bytes = project.track(track.text('binaryFileId'));
  const decoded = bytes && decodeTrack(bytes);
  if (!bytes) leftOut.add('survey track(s) that the file names but does not hold');
  else if (!decoded) leftOut.add('survey track(s) in an unknown binary layout');
  else if (!fitsTables(decoded, track, records))
    leftOut.add("survey track(s) whose times, channels or levels do not fit the project's tables");
  else return placed(decoded, records.map(networkOf), route, leftOut);
  return [];
}

/** The tables tell the times and channels too, which shows whether the numbers mean what they are taken for. */
function fitsTables(readings: TrackReading[], track: Json, records: Json[]): boolean {
  const scans = track.list('scannings');
  const endMs = millisecondsOf(scans.at(-1), 'endTime');
  const isInTime = ({ scan, timeMs }: TrackReading): boolean =>
    timeMs >= millisecondsOf(scans[scan], 'startTime') - CLOCK_SLACK_MS && timeMs <= endMs + CLOCK_SLACK_MS;
  const frequencies = records.map((record) =>
    membersOf(record).map((member) => member && centreMhz(member.band, member.channel)),
  );
  // Not all need agree: a beacon is also heard from the next channel.
  const agreeing = readings.filter(
    (one) => isLevel(one) && frequencies[one.network]?.includes(one.frequencyMhz),
  );
  return (
    readings.every((one) => one.network < records.length && isInTime(one)) &&
    2 * agreeing.length >= readings.length
  );
}

function isLevel({ levelDbm }: TrackReading): boolean {
  return levelDbm < 0 && levelDbm > -120;
}

function networkOf(record: Json): Omit<HeardNetwork, 'levelDbm'> | undefined {
  const [bssid, channel] = [addressOf(record.text('mac')), heardChannel(record)];
  return bssid && channel ? { bssid, ssid: record.text('ssid') ?? '', ...channel } : undefined;
}

function placed(
  readings: TrackReading[],
  networks: ReturnType<typeof networkOf>[],
  route: Route,
  leftOut: Tally,
): Reading[] {
  return [...groupBy(readings, ({ scan }) => scan).values()].flatMap((scan) => {
    const middleMs = mean(scan.map(({ timeMs }) => timeMs));
    const middle = route(middleMs);
    return scan.flatMap((reading) => {
      const network = networks[reading.network];
      const at = Math.abs(reading.timeMs - middleMs) <= HALF_SCAN_MS ? middle : route(reading.timeMs);
      if (!network || !isLevel(reading)) leftOut.add('reading(s) with no address, channel or level');
      else if (!at) leftOut.add('reading(s) taken off the route');
      else return { at, network: { ...network, levelDbm: reading.levelDbm } };
      return [];
    });
  });
}

/** The tables count nanoseconds since the start of the survey. */
function millisecondsOf(record: Json | undefined, key: string): number {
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
