// Where the importer's two halves meet: a reader turns a file into entries and notes, and `mergeEntries` takes both.
import { counted, InputError } from '../../base';
import type { Radio } from '../../plan/plan';
import type { TypedPlace } from '../csv/places';

/** What a file says of an access point. Several entries may have one name, and what none states stays as it is. */
export interface Entry {
  /** In the file, from 0. */
  line: number;
  name: string;
  /** As the file names it. */
  floor?: string;
  at?: TypedPlace;
  heightM?: number;
  radios: ListedRadio[];
}

/** Without `band`, `channel` and `id`, it speaks of all the radios of its access point. */
export interface ListedRadio extends Partial<
  Pick<Radio, 'band' | 'channel' | 'widthMhz' | 'bond' | 'powerDbm'>
> {
  line: number;
  /** Tells it from another in its band: a slot, or its name in the plan. */
  id?: string;
  off?: boolean;
  addresses: string[];
  /** Its addresses are those of the device, and may not be its BSSIDs. */
  byMac?: boolean;
}

const MOST_WARNINGS = 50;
const MOST_LINES = 5;

/** What the user should know about a list. The same remark on many lines is one warning. */
export class Notes {
  lostRows = 0;
  private readonly linesByMessage = new Map<string, Set<number>>();

  add(line: number, message: string): void {
    this.linesByMessage.set(message, (this.linesByMessage.get(message) ?? new Set<number>()).add(line));
  }

  leaveOut(line: number, problem: string): void {
    this.add(line, `${problem} The row is left out.`);
    this.lostRows++;
  }

  /** An `InputError` is noted, and costs only what was being read. */
  attempt<Value>(line: number, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.add(line, error.message);
      return undefined;
    }
  }

  warnings(): string[] {
    const all = [...this.linesByMessage]
      .map(([message, lines]) => ({ message, lines: [...lines].sort((a, b) => a - b) }))
      .sort((a, b) => a.lines[0] - b.lines[0]);
    const shown = all.slice(0, MOST_WARNINGS).map(({ message, lines }) => {
      const numbers = lines.slice(0, MOST_LINES).map((line) => line + 1);
      const more = lines.length > MOST_LINES ? ` and ${lines.length - MOST_LINES} more` : '';
      // Cells may hold anything, and this goes to a terminal.
      return `Line${lines.length > 1 ? 's' : ''} ${numbers.join(', ')}${more}: ${message.replace(/\p{Cc}/gu, ' ')}`;
    });
    const rest = all.length - shown.length;
    return rest > 0 ? [...shown, `Not listed: ${counted(rest, 'further warning')}.`] : shown;
  }
}
