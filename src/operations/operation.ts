import type { Control, Place } from '../base';
import type { Session } from '../runtime/session';
import type { WholeChange } from './change';
import type { Options } from './options';

/** One thing that can be asked about a plan. The editor, the command and the library all go through it. */
export interface Operation<Input, Result, Json = never> {
  /** What users may set. The command's flags and the library's checks are made from these. */
  options?: Options<Input>;
  /** Throws a `UsageError` for options that clash. `spelt` gives a name as the caller writes it. */
  check?(input: Input, spelt: (option: string) => string): void;
  /** Otherwise the command and the library refuse a plan with errors: figures that lack a wall would mislead. */
  takesErrors?: boolean;
  /** The long work that `run` hands to `runJob`. */
  job?: Job<never, unknown>;
  /** Whether a cancelled job still has a result. */
  givesBestSoFar?: boolean;
  /** The result is plain data, so that it can cross between threads. */
  run(session: Session, input: Input, context: Context): Result | Promise<Result>;
  /** For the command and the library. The editor shows the result itself. */
  answer?(result: Result, session: Session, input: Input): Answer<Json> | Promise<Answer<Json>>;
}

export interface Context extends Control {
  /** Runs the operation's `job` in a thread of its own. Without it, that runs in this one. */
  inThread?(input: unknown): Promise<unknown>;
  /** The version of the plan to compare with. */
  earlier?: Session;
}

/** Works on plain data alone, so that it can run in another thread while the preview stays live. */
export type Job<Input, Output> = (input: Input, control: Control) => Output;

export async function runJob<Input, Output>(
  job: Job<Input, Output>,
  input: Input,
  context: Context,
): Promise<Output> {
  return context.inThread ? ((await context.inThread(input)) as Output) : job(input, context);
}

/** What the command prints, saves and writes. The library returns `json`. */
export interface Answer<Json = unknown> {
  json?: Json;
  lines?: string[];
  /** Beside the plan's own problems. By default, what is assumed of its survey. */
  notes?: Note[];
  /** Worked out once `change` is written, so that a slow or failing solver cannot lose it. */
  laterNotes?(control: Control): Promise<Note[]>;
  /** What `-o` saves. */
  content?: Content;
  change?: WholeChange;
  /** Whether a requirement fails. */
  fails?: boolean;
  /** Whether this is only the best so far. */
  interrupted?: boolean;
}

/** Text may come in pieces, as the cells of a large building are more than one string can hold. */
export type Content = Uint8Array | string | Iterable<string>;

/** A message about the plan, or about the file that it names. */
export interface Note extends Place {
  severity: 'error' | 'warning' | 'note';
  message: string;
}
