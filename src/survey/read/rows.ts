import { InputError, parseMacAddress, type Place } from '../../base';
import {
  NumberReader,
  placeOnFloor,
  PlanNames,
  typedPlace,
  type PictureSizes,
  type Row,
  type Table,
  type TypedPlace,
} from '../../formats';
import type { Plan } from '../../plan/plan';
import type { RowNetwork, SurveyRow } from '../survey';
import type { Topic, UnusableTally } from '../unusable';
import { levelIn, type LevelColumn } from './levels';
import { bandIn, isSaturated, networkColumns, networkIn, type NetworkColumns } from './network-columns';
import type { Remarks } from './remarks';
import { Siblings, type HeardAt } from './siblings';

/** Under `ap`, for a network without an address that is neither in the plan nor a neighbour. */
export const IGNORED = '(ignored)';

/** Under `ap`, for a network without an address. `rank` counts those of one name and channel in a scan, from 0. */
export function unknownName(rank: number): string {
  return rank === 0 ? '(unknown)' : `(unknown ${rank + 1})`;
}

export interface OpenedSurvey {
  path: string;
  table: Table;
  remarks: Remarks;
  neighbours?: true;
}

type Sender = Pick<SurveyRow, 'radio' | 'mounting' | 'network' | 'stranger'> & { floor?: number };

/** Reads the rows of one file. A bad row is tallied and left out. */
export class RowReader {
  private readonly numbers: NumberReader;
  private readonly names: PlanNames;
  private readonly columns: NetworkColumns;

  constructor(
    private readonly file: OpenedSurvey,
    private readonly plan: Plan,
    private readonly sizes: PictureSizes,
  ) {
    this.numbers = new NumberReader(file.table);
    this.names = new PlanNames(plan);
    this.columns = networkColumns(file.table);
  }

  read(levelColumns: LevelColumn[], tally: UnusableTally): SurveyRow[] {
    const { file, plan, numbers } = this;
    const siblings = new Siblings(plan);
    const rows: SurveyRow[] = [];
    // Places stay as typed: without an unknown radio's floor, its pixels cannot be turned into metres.
    const heard: HeardAt[] = [];
    for (const row of file.table.rows) {
      const place: Place = { file: file.path, line: row.line };
      for (const { column, radioName } of levelColumns) {
        let topic: Topic = 'place';
        let typed: TypedPlace | undefined;
        try {
          typed = typedPlace(numbers, file.table.known, row);
          topic = 'radio';
          const { floor: ownFloor, ...sender } = this.senderOf(row, radioName(row));
          topic = 'floor';
          const floor = this.floorOf(row, ownFloor);
          topic = 'place';
          const { x, y } = placeOnFloor(typed, floor, plan, this.sizes);
          topic = 'level';
          const levelDbm = levelIn(row, column, numbers);
          const read: SurveyRow = {
            floor,
            x,
            y,
            levelDbm: levelDbm ?? NaN,
            heard: !!levelDbm,
            place,
            ...sender,
          };
          if (isSaturated(row, this.columns)) read.isSaturated = true;
          rows.push(read);
          if (levelDbm) heard.push({ at: typed, radio: sender.radio, levelDbm });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          if (topic === 'radio' && typed) {
            const levelDbm = parseFloat(row.cells[column.index]);
            if (siblings.offer(radioName(row), { at: typed, levelDbm, place, reason: error.message }))
              continue;
          }
          tally.add(topic, error.message, place);
        }
      }
    }
    siblings.report(heard, tally);
    return rows;
  }

  private senderOf(row: Row, name: string): Sender {
    const { remarks } = this.file;
    const named = this.names.radiosNamed(name);
    const band = bandIn(row, this.columns);
    const inBand = named.filter(({ radio }) => radio.band === (band ?? radio.band));
    if (named.length === 0) return this.strangerOf(row, name);
    if (inBand.length === 0)
      throw new InputError(
        `"${name}" was heard at ${band}, but the plan has it at ${named[0].radio.band}. Correct the band or the "bssid".`,
      );
    const { radio, accessPoint } = inBand.length === 1 ? inBand[0] : this.names.radio(name, row.line);
    const mounting = remarks.mountingAt(radio.name, row.line);
    const network = this.networkOf(row, name, radio.band);
    return {
      radio: radio.name,
      floor: mounting?.floor ?? accessPoint.floor,
      ...(mounting && { mounting }),
      ...(network && !(network instanceof InputError) && { network }),
    };
  }

  private strangerOf(row: Row, name: string): Sender {
    const { remarks, neighbours } = this.file;
    const key = parseMacAddress(name) ?? name;
    const idle = this.names.idleRadio(name);
    const mounting = remarks.mountingAt(idle?.name ?? key, row.line);
    const read = this.networkOf(row, name);
    const network = read instanceof InputError ? undefined : read;
    if (mounting) return { radio: '', stranger: 'former', floor: mounting.floor, mounting, network };
    if (key === IGNORED || remarks.ignored.has(key)) return { radio: '', stranger: 'ignored', network };
    if (network && !idle) return { radio: '', stranger: 'foreign', network };
    const lack =
      read instanceof InputError
        ? read.message
        : 'Without a column "channel", it cannot count as a neighbour.';
    throw new InputError(this.names.whyUnknown(name) + (neighbours && !idle ? ` ${lack}` : ''));
  }

  /** Undefined where the table tells of no channels. */
  private networkOf(row: Row, name: string, band?: RowNetwork['band']): RowNetwork | InputError | undefined {
    if (!this.columns.channel && !this.columns.frequency) return undefined;
    try {
      return networkIn(row, this.columns, name, band);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  private floorOf(row: Row, ofRadio?: number): number {
    const column = this.file.table.known.floor;
    if (column) return this.names.floor(row.cells[column.index], row.line);
    if (ofRadio !== undefined || this.plan.floors.length === 1) return ofRadio ?? 0;
    throw new InputError('The network is not in the plan, so its floor is unknown. Add a column "floor".');
  }
}
