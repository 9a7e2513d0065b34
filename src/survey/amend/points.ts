import { counted, groupBy, InputError, METRES_PER, rounded } from '../../base';
import { readScan, type HeardNetwork, type PlacedNetwork } from '../../formats';
import { simulatedArea } from '../../plan/grids';
import type { Location, Plan } from '../../plan/plan';
import { bssidsOf, radiosOf } from '../../plan/radios';
import { mountingOf, sendsAlike } from '../mountings';
import { placeKey } from '../places';
import { contains } from '../read/outside';
import { mountingLine } from '../read/remarks';
import { IGNORED, unknownName } from '../read/rows';
import type { SurveyRow } from '../survey';
import type { ActionOf, Amendment } from './amendment';
import type { SurveyText } from './survey-text';

export function addScan(amendment: Amendment, { scan, floor, at }: ActionOf<'addScan'>): string {
  const { plan } = amendment;
  requireOnFloor(plan, { floor, at });
  const { networks, warnings } = readScan(scan);
  for (const { message, line } of warnings) amendment.warn(message, line);
  const text = fileForScans(amendment);
  const loudestFirst = networks.toSorted((a, b) => b.levelDbm - a.levelDbm);
  const names = namesWithoutAddress(loudestFirst, amendment.folder.survey?.rows ?? []);
  addPlaced(
    text,
    loudestFirst.map((network) => ({
      ...at,
      floor: plan.floors[floor].name,
      network,
      radio: names.get(network),
    })),
    plan,
  );
  return `Added ${counted(networks.length, 'network')} at ${placeText(plan, at)} to ${text.path}.`;
}

/** Above them stands how our radios hang, where the file does not say so yet. */
export function addPlaced(text: SurveyText, networks: PlacedNetwork[], plan: Plan): void {
  const heard = new Set(networks.map(({ network, radio }) => network.bssid ?? radio));
  for (const placed of radiosOf(plan)) {
    const [now, addresses] = [mountingOf(placed), bssidsOf(placed.radio)];
    const then = text.remarks.mountingAt(now.radio, Infinity);
    // One without an address may yet turn out to be among them.
    const mayBeHeard =
      addresses.length === 0 ? !placed.accessPoint.neighbour : addresses.some((each) => heard.has(each));
    if (then ? !sendsAlike(then, now) : mayBeHeard) text.addRemark(mountingLine(now, addresses, plan));
  }
  text.addRows(networks);
}

export function movePoint(amendment: Amendment, { to, ...from }: ActionOf<'movePoint'>): string {
  requireOnFloor(amendment.plan, { floor: from.floor, at: to });
  eachRowAt(amendment, from, (text, line) => text.moveRow(line, to));
  return `Moved the point to ${placeText(amendment.plan, to)}.`;
}

export function deletePoint(amendment: Amendment, point: ActionOf<'deletePoint'>): string {
  const count = eachRowAt(amendment, point, (text, line) => text.removeRow(line));
  return `Deleted ${counted(count, 'row')} at ${placeText(amendment.plan, point.at)}.`;
}

/** Also the rows there that the plan cannot use: they are of the same point. */
function eachRowAt(
  amendment: Amendment,
  { floor, at }: Location,
  change: (text: SurveyText, line: number) => void,
): number {
  const key = placeKey({ floor, ...at });
  const here = (amendment.folder.survey?.rows ?? []).filter((row) => placeKey(row) === key);
  if (here.length === 0) throw new InputError('The survey no longer has that point. Try again.');
  let count = 0;
  for (const [path, rows] of groupBy(here, ({ place }) => place.file)) {
    const text = amendment.text(path);
    const { known } = text.table;
    const typedOf = (cells: string[]): string =>
      [known.x, known.y, known.floor].map((column) => column && cells[column.index]).join('\n');
    const lines = new Set(rows.map(({ place }) => place.line));
    const typed = new Set(
      text.table.rows.filter(({ line }) => lines.has(line)).map(({ cells }) => typedOf(cells)),
    );
    const tellsFloor = known.floor || amendment.plan.floors.length === 1;
    for (const { line, cells, fault } of text.table.rows) {
      if (!lines.has(line) && (fault || !tellsFloor || !typed.has(typedOf(cells)))) continue;
      change(text, line);
      count++;
    }
  }
  return count;
}

/** The last that can take them, of those with neighbours if any can. */
function fileForScans(amendment: Amendment): SurveyText {
  const { surveys } = amendment.plan;
  const likeliestFirst = surveys.toReversed().sort((a, b) => Number(!!b.neighbours) - Number(!!a.neighbours));
  for (const { path } of likeliestFirst) {
    const bytes = amendment.folder.contents.get(path);
    if (!bytes?.length && /\.csv$/i.test(path)) return amendment.start({}, path);
    const text = amendment.textIfSound(path);
    if (text?.takesScans) return text;
  }
  if (surveys.length > 0)
    amendment.warn("The plan's survey has a layout that cannot hold a scan, so this starts another.");
  return amendment.start({ anchored: true, neighbours: true });
}

/** Those of one name and channel are told apart by rank. The loudest is what such a network was said to be before. */
function namesWithoutAddress(loudestFirst: HeardNetwork[], earlier: SurveyRow[]): Map<HeardNetwork, string> {
  const keyOf = ({ ssid, band, channel }: Pick<HeardNetwork, 'ssid' | 'band' | 'channel'>): string =>
    `${band} ${channel} ${ssid}`;
  const said = new Map(
    earlier.flatMap(({ network, radio, stranger }) =>
      network && !network.isAddress && (radio || stranger === 'ignored')
        ? [[keyOf(network), radio || IGNORED] as const]
        : [],
    ),
  );
  const alike = groupBy(
    loudestFirst.filter(({ bssid }) => !bssid),
    keyOf,
  );
  return new Map(
    [...alike].flatMap(([key, networks]) =>
      networks.map((network, rank) => [network, (rank === 0 && said.get(key)) || unknownName(rank)] as const),
    ),
  );
}

function requireOnFloor(plan: Plan, { floor, at }: Location): void {
  const area = plan.floors[floor] && simulatedArea(plan, floor);
  if (!area) throw new InputError('The floor has nothing on it yet. Draw its outline first.');
  if (contains(area, at)) return;
  const [from, to] = [
    { x: area.minX, y: area.minY },
    { x: area.maxX, y: area.maxY },
  ].map((corner) => placeText(plan, corner));
  throw new InputError(
    `${placeText(plan, at)} lies outside the floor, which reaches from ${from} to ${to}. Give a place on it.`,
  );
}

function placeText({ units }: Plan, { x, y }: Location['at']): string {
  return `(${rounded(x / METRES_PER[units], 2)}, ${rounded(y / METRES_PER[units], 2)})`;
}
