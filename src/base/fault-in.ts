import { InputError } from './input-error';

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
