/** Where in the user's input a fault lies. Lines and columns count from 0. */
export interface Place {
  /** Absent for the file that is being worked on. */
  file?: string;
  line?: number;
  column?: number;
}

/** A fault in the user's input. The message names the cause and the fix, and is shown as it is. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
    this.name = 'InputError';
  }
}

/** The call is at fault, and not the plan: its options clash, or name what the plan does not have. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** Runs a reader, and names `file` as the place of its `InputError`. */
export function inFile<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw faultIn(file, error);
  }
}

/** An `InputError` that names no file gets this one. Other errors pass through. */
export function faultIn(file: string, error: unknown): unknown {
  return error instanceof InputError
    ? new InputError(error.message, { ...error.place, file: error.place.file ?? file })
    : error;
}
