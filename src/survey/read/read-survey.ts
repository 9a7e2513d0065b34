import { inFile, InputError, LIMITS, type Place } from '../../base';
import {
  decodeText,
  placeWarnings,
  PlanNames,
  readTable,
  type PictureSizes,
  type Table,
} from '../../formats';
import type { Plan, SurveyReference } from '../../plan/plan';
import { seriesOf } from '../anchor/series';
import { hearingLimitDbm } from '../hearing-limit';
import { heardNeighbours } from '../networks/neighbours';
import { scannedRadios } from '../networks/scanned-radios';
import type { ScannedRadio, SurveyRow, SurveyWarning, WholeSurvey } from '../survey';
import { UnusableTally } from '../unusable';
import { fillerLevel, levelColumns } from './levels';
import { withinFloors } from './outside';
import { Remarks } from './remarks';
import { RowReader } from './rows';
import { tallySiblings } from './siblings';

export interface SurveyFile extends Pick<SurveyReference, 'anchored' | 'neighbours'> {
  /** As messages should name it. */
  path: string;
  bytes: Uint8Array;
}

/** A bad row is tallied and left out. A file that is no survey at all gives an `InputError`. */
export function readSurvey(files: SurveyFile[], plan: Plan, sizes: PictureSizes = new Map()): WholeSurvey {
  const tally = new UnusableTally();
  const warnings: SurveyWarning[] = [];
  const read = files.map((file) => ({
    ...file,
    ...inFile(file.path, () => readFile(file, plan, sizes, tally, warnings)),
  }));
  const rows = read.flatMap((file) => file.rows);
  const readings = rows.filter(({ stranger, isSaturated }) => !stranger && !isSaturated);
  const limitDbm = hearingLimitDbm(readings);
  for (const row of rows) if (!row.heard) row.levelDbm = limitDbm;

  const scanned = scannedRadios(rows);
  const interfering = new Set(files.flatMap(({ path, neighbours }) => (neighbours ? path : [])));
  const interferes = ({ place }: { place: Place }): boolean => interfering.has(place.file ?? '');
  tallyUnused(scanned, interferes, plan, tally);
  return {
    readings,
    unusable: tally.list(),
    rows,
    scanned,
    series: read.flatMap((file) => (file.anchored ? seriesOf(file.rows, file.remarks) : [])),
    ...heardNeighbours(scanned, interferes, plan, warnings),
    warnings,
  };
}

function readFile(
  { path: file, bytes, neighbours }: SurveyFile,
  plan: Plan,
  sizes: PictureSizes,
  tally: UnusableTally,
  warnings: SurveyWarning[],
): { rows: SurveyRow[]; remarks: Remarks } {
  const warn = (message: string, line?: number): unknown => warnings.push({ message, place: { file, line } });
  const decoded = decodeText(bytes);
  const table = readTable(decoded.text);
  const remarks = new Remarks(table, plan);
  for (const { message, line } of [...decoded.warnings, ...placeWarnings(table, plan)]) warn(message, line);
  if (table.rows.length === 0) warn('The survey has a header, but no rows yet.', table.headerLine);
  for (const line of remarks.faultyLines.slice(0, 1))
    warn(
      'This note of how a radio was mounted lacks a value, and is passed over. Restore it, or remove it.',
      line,
    );

  const columns = levelColumns(table, new PlanNames(plan));
  checkCount(table, columns.length);
  const rows = new RowReader({ path: file, table, remarks, neighbours }, plan, sizes).read(columns, tally);
  return { rows: withinFloors(withoutFiller(rows, warnings), plan, isBare(table), tally), remarks };
}

/** The rows of unknown networks that count as no neighbour. */
function tallyUnused(
  scanned: ScannedRadio[],
  interferes: (row: { place: Place }) => boolean,
  plan: Plan,
  tally: UnusableTally,
): void {
  const names = new PlanNames(plan);
  for (const { radio, stranger, rows } of scanned) {
    const unknown = rows
      .filter((row) => row.stranger === 'foreign')
      .map(({ network, place }) => ({ address: network?.name ?? '', place }));
    if (radio) tallySiblings(radio, unknown, tally);
    if (stranger !== 'foreign') continue;
    for (const { address, place } of unknown.filter((each) => !interferes(each))) {
      const reason = `${names.whyUnknown(address)} To let other networks interfere, add "neighbours" to the survey.`;
      tally.add('radio', reason, place);
    }
  }
}

function isBare({ known: { x }, rows }: Table): boolean {
  return !x.unit && rows.every(({ cells }) => !/\p{L}$/u.test(cells[x.index]));
}

function checkCount({ rows }: Table, perRow: number): void {
  const firstExcess = rows[Math.floor(LIMITS.surveyRows / perRow)];
  if (!firstExcess) return;
  throw new InputError(
    `The file has more than ${LIMITS.surveyRows.toLocaleString('en')} readings, which is the limit. Average the rows of each place, or remove the columns of other networks.`,
    { line: firstExcess.line },
  );
}

function withoutFiller(rows: SurveyRow[], warnings: SurveyWarning[]): SurveyRow[] {
  const fillerDbm = fillerLevel(rows);
  const first = rows.find(({ levelDbm }) => levelDbm === fillerDbm);
  if (!first) return rows;
  const message = `${fillerDbm} dBm is far more frequent than the levels above it, so it was read as "not heard".`;
  warnings.push({ message, place: first.place });
  return rows.map((row) => (row.levelDbm === fillerDbm ? { ...row, heard: false } : row));
}
