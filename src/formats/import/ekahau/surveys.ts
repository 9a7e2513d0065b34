import { counted, groupBy, sum } from '../../../base';
import { bssidsOf, ourRadios, radiosOf } from '../../../plan/radios';
import { scanCsv, type PlacedNetwork } from '../../csv/scan-rows';
import { encodeText } from '../../text/encoding';
import type { ImportDraft } from '../import-draft';
import { addressOf, type Json } from '../json';
import type { Project } from './project';
import { readingsOf, routeOf } from './readings';
import type { FloorsById } from './storeys';

/** Well within the limit of a survey: some 12 MB. */
const MOST_ROWS = 200_000;
const WIDEST_SQUARE_M = 8;

interface Square {
  count: number;
  sumX: number;
  sumY: number;
  byAddress: Map<string | undefined, { first: PlacedNetwork; count: number; sumDbm: number }>;
}

/** Call it after the access points are added. */
export function addSurveys(project: Project, floors: FloorsById, draft: ImportDraft): void {
  const barred = barredAddresses(project, draft);
  const squares = new Squares(1);
  for (const survey of project.surveys()) {
    const storey = floors.get(survey.text('floorPlanId') ?? '');
    const tracks = survey.list('wifiTracks');
    if (!storey || tracks.length === 0) {
      draft.leftOut.add('survey(s) with no floor or no Wi-Fi readings');
      continue;
    }
    countOtherRecordings(survey, draft);
    const { builder, metres } = storey;
    const route = routeOf(survey);
    for (const track of tracks) {
      for (const { at, network } of readingsOf(project, track, route, draft.leftOut)) {
        const cause = barred.get(network.bssid);
        if (cause) draft.leftOut.add(cause);
        else squares.add({ ...builder.place(metres(at)), floor: builder.floor.name, network });
      }
    }
  }
  if (squares.rowCount > 0) addFile(squares, draft);
}

/** Addresses whose readings would count for the wrong radio, or as a neighbour's, each with its line for the summary. */
function barredAddresses(project: Project, { plan }: ImportDraft): Map<string | undefined, string> {
  const stated = new Set<string | undefined>(radiosOf(plan).flatMap(({ radio }) => bssidsOf(radio)));
  const claims = project.table('measuredRadios').flatMap((radio) => {
    const owner = project.record('accessPoints', radio.text('accessPointId'));
    const addresses = project.measurementsOf(radio).map((network) => addressOf(network.text('mac')));
    return owner.present ? addresses.map((address) => ({ address, owner })) : [];
  });
  const barred = new Map<string | undefined, string>();
  for (const [address, alike] of groupBy(claims, (claim) => claim.address)) {
    const owners = [...new Set(alike.map(({ owner }) => owner))];
    if (stated.has(address) && owners.length > 1)
      barred.set(address, 'reading(s) of an address that several access points share');
    if (!stated.has(address) && owners.some((owner) => owner.flag('mine') !== false))
      barred.set(address, 'reading(s) of your access points that are not placed on a floor');
  }
  return barred;
}

function countOtherRecordings(survey: Json, { leftOut }: ImportDraft): void {
  const pinged = survey.list('pingSessions').filter((session) => session.list('pings').length > 0);
  leftOut.add('spectrum recording(s)', survey.list('spectrumSessions').length);
  leftOut.add('ping or throughput test(s)', pinged.length + survey.list('throughputSessions').length);
}

function addFile(finest: Squares, draft: ImportDraft): void {
  let squares = finest;
  while (squares.rowCount > MOST_ROWS && squares.sideM < WIDEST_SQUARE_M) squares = squares.doubled();
  const means = squares.means();
  if (means.length > MOST_ROWS) means.sort((a, b) => b.row.network.levelDbm - a.row.network.levelDbm);
  draft.leftOut.add(
    'row(s) of the weakest readings, to keep the survey small',
    means.splice(MOST_ROWS).length,
  );
  const rows = means.map(({ row }) => row);
  const path = draft.addFile('survey', 'csv', encodeText(scanCsv(rows, draft.plan.units)));
  draft.plan.surveys.push({ path, line: -1, anchored: true, neighbours: true });
  draft.facts.push(
    `${counted(rows.length, 'survey row')}: the mean level of an address in a square of ${squares.sideM} m, by all adapters, without noise levels`,
  );
  draft.warn(
    "Ekahau does not publish how it stores readings, and WILDE's reader is untried on its own files. Compare a few levels with Ekahau's.",
  );
  if (!ourRadios(draft.plan).some(({ bssid }) => bssid)) {
    draft.warn(
      'No surveyed access point is both yours and placed, so all readings count as neighbours. Mark and place yours in Ekahau, or give your radios their "bssid".',
    );
  }
}

/** Averages, in dB, the readings of each address within each square of a grid. */
export class Squares {
  private readonly squares = new Map<string, Square>();

  constructor(readonly sideM: number) {}

  get rowCount(): number {
    return sum([...this.squares.values()].map(({ byAddress }) => byAddress.size));
  }

  /** `count` is the number of readings that the row stands for. */
  add(row: PlacedNetwork, count = 1): void {
    const { x, y, floor, network } = row;
    const key = `${Math.floor(x / this.sideM)} ${Math.floor(y / this.sideM)} ${floor}`;
    const square: Square = this.squares.get(key) ?? { count: 0, sumX: 0, sumY: 0, byAddress: new Map() };
    const heard = square.byAddress.get(network.bssid) ?? { first: row, count: 0, sumDbm: 0 };
    square.count += count;
    square.sumX += count * x;
    square.sumY += count * y;
    heard.count += count;
    heard.sumDbm += count * network.levelDbm;
    square.byAddress.set(network.bssid, heard);
    this.squares.set(key, square);
  }

  doubled(): Squares {
    const wider = new Squares(2 * this.sideM);
    for (const { row, count } of this.means()) wider.add(row, count);
    return wider;
  }

  /** The rows of a square share one place, so that they read as one scan. */
  means(): { row: PlacedNetwork; count: number }[] {
    return [...this.squares.values()].flatMap((square) => {
      const at = { x: square.sumX / square.count, y: square.sumY / square.count };
      return [...square.byAddress.values()].map(({ first, count, sumDbm }) => ({
        row: { ...first, ...at, network: { ...first.network, levelDbm: sumDbm / count } },
        count,
      }));
    });
  }
}
