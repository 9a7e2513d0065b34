import { counted } from '../../base/counted';
import { InputError } from '../../base/input-error';

const MOST_WARNINGS = 50;
const MOST_LINES = 5;

/** What the user should know about a list. The same remark on many lines is one warning. */
export class Notes {
  private readonly linesByMessage = new Map<string, Set<number>>();

  add(line: number, message: string): void {
    this.linesByMessage.set(message, (this.linesByMessage.get(message) ?? new Set<number>()).add(line));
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
