import { LIMITS } from '../../base/limits';
import { distance } from '../../plan/geometry';
import type { AccessPoint, Plan } from '../../plan/plan';
import { cite, type AnalysedText } from '../../language';
import { columnsSpelled, type Column } from '../csv/columns';
import { NumberReader } from '../csv/numbers';
import type { PictureSizes } from '../csv/places';
import { folded } from '../csv/plan-names';
import { oneLine, takeUnits, type AnyTable } from '../csv/table';
import { addressesIn, bandIn, textAt } from './cells';
import { layoutOf, usedColumns, type Layout } from './layout';
import type { Notes } from './notes';
import { PlaceReader, type ListedPlace } from './places';
import { radiosOfRow, type ListedRadio } from './radio-rows';

/** All that a list says of one access point. */
export interface Entry {
  name: string;
  present?: AccessPoint;
  place: ListedPlace;
  radios: ListedRadio[];
}

export interface Listing {
  entries: Entry[];
  unusedColumns: Column[];
  lostRows: number;
}

const LONGEST_NAME = 200;
const FOOTER = /^((grand )?totals?|sum|```):?$/i;
const OWN_HEADER = 'name,access_point,floor,x,y,height_m,band';

export function entriesOf(
  table: AnyTable,
  analysis: AnalysedText,
  sizes: PictureSizes,
  notes: Notes,
): Listing {
  const { plan } = analysis;
  const layout = fittedLayout(table);
  const numbers = new NumberReader(table);
  const places = new PlaceReader(plan, sizes, table, layout, numbers, notes);
  const named = nameFinder(plan);
  const refusals = refusedNames(analysis);
  const entries = new Map<AccessPoint | string, Entry>();
  let [name, lostRows] = ['', 0];
  for (const row of table.rows) {
    const { line, cells, fault } = row;
    const typed = oneLine(cells[layout.name?.index ?? 0]);
    // A row without a name goes on with the one above, if it adds a radio and has no place of its own.
    const radios = fault ? [] : radiosOfRow(row, layout.radios, numbers, notes);
    const above = entries.get(named(name) ?? folded(name));
    if (typed || fault || radios.length === 0) name = typed;
    else if (above && isElsewhere(above.place, places.read(row, above.place.floor ?? above.present?.floor)))
      name = '';
    const present = named(name);
    const key = present ?? folded(name);
    const isFooter = !present && row === table.rows.at(-1) && FOOTER.test(name);
    const isFull = !entries.has(key) && entries.size >= LIMITS.radios;
    const refusal =
      fault ??
      nameProblem(name, isFooter) ??
      (isFull ? TOO_MANY : refusals.get(present?.name ?? folded(name)));
    if (refusal) {
      notes.add(line, `${refusal} The row is left out.`);
      lostRows++;
      continue;
    }
    const entry = entries.get(key) ?? { name: present?.name ?? name, present, place: { line }, radios: [] };
    entries.set(key, entry);
    const stated = places.read(row, entry.place.floor ?? present?.floor);
    if (isElsewhere(entry.place, stated)) {
      notes.add(
        line,
        `${cite(name)} is elsewhere on line ${entry.place.line + 1}. Give each access point its own name. The row is left out.`,
      );
      lostRows++;
      continue;
    }
    const { floor = stated.floor, at = stated.at, heightM = stated.heightM } = entry.place;
    entry.place = { line: !entry.place.at && at ? line : entry.place.line, floor, at, heightM };
    if (isOwnExport(table)) for (const radio of radios) radio.id = cells[0];
    addRadios(entry, radios, typed === '');
  }
  for (const { line, cells } of table.comments)
    if (cells.length > 1 || /^#\S/.test(cells[0]))
      notes.add(line, 'This was taken for a comment. If # starts a name, put another column first.');
  const used = new Set(usedColumns(layout).map(({ index }) => index));
  const unusedColumns = table.columns.filter(({ index }) => !used.has(index) && !isOwnExport(table));
  return { entries: [...entries.values()], unusedColumns, lostRows };
}

export const TOO_MANY = `A plan may have at most ${LIMITS.radios.toLocaleString('en')} radios. Split the plan and the list.`;

/** Some titles mean what they seem to only if the cells agree. */
function fittedLayout(table: AnyTable): Layout {
  const { columns, rows } = table;
  const { x, y } = layoutOf(columns);
  if (x && y && rows.length > 0 && !rows[0].fault && takeUnits(rows[0], columns, { x, y })) rows.shift();
  if (x && y && isOwnExport(table)) x.unit = y.unit = 'm';
  const without = (spellings: string[], fits: (text: string) => unknown): Column[] =>
    spellings
      .flatMap((spelling) => columnsSpelled(columns, [spelling]))
      .filter((column) => !rows.some((row) => fits(textAt(row, column))));
  const others = [
    ...without(['address'], (text) => addressesIn(text).length),
    ...without(['radio', 'radiotype', 'type', 'phy'], (text) => /\D/.test(text) && bandIn(text)),
    ...(x && y ? [] : [x ?? [], y ?? []].flat()),
  ];
  const layout = layoutOf(columns.filter((column) => !others.includes(column)));
  const numbered = others.find((column) => /^radio$/i.test(column.name));
  for (const radio of layout.radios) if (!radio.label) radio.slot ??= numbered;
  return layout;
}

/** The export `channels-csv` has its places in metres, whatever the plan's units, and names each radio. */
function isOwnExport({ columns }: AnyTable): boolean {
  return (
    columns
      .slice(0, 7)
      .map(({ title }) => title)
      .join() === OWN_HEADER
  );
}

/** A row with nothing but addresses, under that of a radio, gives more of its networks. */
function addRadios(entry: Entry, radios: ListedRadio[], isContinued: boolean): void {
  const above = entry.radios.at(-1);
  for (const radio of radios) {
    const isBare = !radio.band && !radio.channel && !radio.id;
    const { band, channel, id } = isContinued && isBare && above ? above : radio;
    entry.radios.push({ ...radio, band, channel, id });
  }
}

function isElsewhere(a: ListedPlace, b: ListedPlace): boolean {
  return (a.at && b.at && distance(a.at, b.at) > 0.5) || (a.floor ?? b.floor) !== (b.floor ?? a.floor);
}

function nameProblem(name: string, isFooter: boolean): string | undefined {
  if (isFooter) return `${cite(name)} was taken for the foot of the table. If it is a name, move the row up.`;
  if (name === '') return 'No access point is named. Give it a name.';
  return name.length > LONGEST_NAME ? `A name may have at most ${LONGEST_NAME} characters.` : undefined;
}

function nameFinder({ accessPoints, unplaced }: Plan): (name: string) => AccessPoint | undefined {
  const all = [...accessPoints, ...unplaced];
  const exact = new Map(all.map((each) => [each.name, each]));
  const loose = new Map(all.toReversed().map((each) => [folded(each.name), each]));
  return (name) => exact.get(name) ?? loose.get(folded(name));
}

/** By name, as it is and folded: why a row cannot change what has that name. */
function refusedNames({ document, plan }: AnalysedText): Map<string, string> {
  const refusals = new Map<string, string>();
  const kept = new Set([...plan.accessPoints, ...plan.unplaced].map(({ line }) => line));
  let name: string | undefined;
  for (const { form, fields, line, complete } of document.statements) {
    const isHead = form.keyword === 'ap' || form.keyword === 'neighbour';
    if (isHead || form.keyword === 'model') name = isHead ? fields.name?.value : undefined;
    if (name === undefined) continue;
    const isFaulty = isHead ? !kept.has(line) : form.keyword === 'radio' && !complete;
    const problem = isFaulty
      ? `${cite(name)} has an error on line ${line + 1} of the plan. Fix that first.`
      : form.keyword === 'neighbour' && `${cite(name)} is a neighbour in the plan. Rename one of the two.`;
    if (problem) refusals.set(name, problem).set(folded(name), problem);
  }
  return refusals;
}
