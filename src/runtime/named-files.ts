import { InputError } from '../base';
import type { QuickFix } from '../language';
import type { FileReference } from '../plan/plan';

/** Gets a path as the plan states it. */
export type ReadNamedFile = (path: string) => Promise<Uint8Array>;

/** A fault in the plan, or in a file that it names. Lines and columns count from 0. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  line: number;
  column: number;
  /** Where the fault ends, if it is not of the whole line. */
  endColumn?: number;
  fixes?: QuickFix[];
}

/** The files that one plan names. Each is read once, and what is made of them is kept between edits. */
export class NamedFiles {
  private readonly contents = new Map<string, Promise<Uint8Array>>();
  private readonly derived = new Map<string, { key: string; value: Promise<unknown> }>();

  constructor(private readonly read: ReadNamedFile) {}

  /** Rejects with an `InputError`. Only what could be read is kept, as each keystroke in a path names a file. */
  bytes(path: string): Promise<Uint8Array> {
    let content = this.contents.get(path);
    if (!content) {
      this.contents.set(path, (content = this.read(path)));
      content.catch(() => this.contents.delete(path));
    }
    return content;
  }

  /** The same files, after a change to some. */
  with(changed: { path: string; bytes: Uint8Array }[]): NamedFiles {
    if (changed.length === 0) return this;
    return new NamedFiles(
      async (path) => changed.find((file) => file.path === path)?.bytes ?? this.bytes(path),
    );
  }

  /** Keeps the latest value of each topic, for as long as its key stays the same. */
  remembered<Value>(topic: string, key: unknown, make: () => Promise<Value>): Promise<Value> {
    const text = JSON.stringify(key);
    let entry = this.derived.get(topic);
    if (entry?.key !== text) this.derived.set(topic, (entry = { key: text, value: make() }));
    return entry.value as Promise<Value>;
  }
}

/** A fault in a named file, shown on the line that names it. `lineInFile` counts from 0. */
export function problemIn(
  { path, line }: FileReference,
  severity: Problem['severity'],
  message: string,
  lineInFile?: number,
): Problem {
  const where = lineInFile === undefined ? path : `${path}, line ${lineInFile + 1}`;
  return { severity, message: `${where}: ${message}`, line, column: 0 };
}

/** Any other error is a fault of ours, and is thrown on. */
export function problemFrom(
  error: unknown,
  reference: FileReference,
  severity: Problem['severity'],
): Problem {
  if (!(error instanceof InputError)) throw error;
  return problemIn(reference, severity, error.message, error.place.line);
}
