import { once } from 'node:events';
import { jsonText, type Control } from '../../base';

/** A quick command shows no progress at all, and a log gets a line now and then. */
const PROGRESS_MS = { terminal: { first: 400, next: 100 }, log: { first: 3000, next: 5000 } };

let progressShown = false;

/** A reader such as `head` may close the pipe early, which is no fault. Each system has its own code for that. */
export function leaveWhenOutputCloses(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (['EPIPE', 'EOF', 'ENOTCONN'].includes(error.code ?? '')) process.exit();
    tell(`wilde: error: The output cannot be written (${error.code}).`);
    process.exit(1);
  });
}

/** Results. It waits for a slow reader, so that long output takes no memory. */
export async function print(content: string | Uint8Array | Iterable<string>): Promise<void> {
  clearProgress();
  const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

export function printLines(lines: string[]): Promise<void> {
  return print(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printJson(value: unknown): Promise<void> {
  return print(jsonText(value));
}

/** Messages. */
export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

/** Nothing can cancel work in this thread but Ctrl-C, which ends the process. */
export function terminalControl(): Control {
  const { isTTY, columns } = process.stderr;
  const waits = isTTY ? PROGRESS_MS.terminal : PROGRESS_MS.log;
  let dueMs = performance.now() + waits.first;
  return {
    cancelled: () => false,
    progress: (fraction, message) => {
      if (performance.now() < dueMs) return;
      dueMs = performance.now() + waits.next;
      const line = printable(`${String(Math.floor(100 * fraction)).padStart(3)}% ${message}`);
      process.stderr.write(isTTY ? `\r${line.slice(0, (columns || 80) - 1)}\x1b[K` : `${line}\n`);
      progressShown = isTTY;
    },
  };
}

/** False where nobody is there to answer. */
export async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  clearProgress();
  process.stderr.write(`${printable(question)} [y/N] `);
  const [answer] = await Promise.race([once(process.stdin, 'data'), once(process.stdin, 'end')]);
  process.stdin.pause();
  return /^y/i.test(String(answer));
}

function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

/** A name from a file must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}
