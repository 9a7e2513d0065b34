/** How long work reports progress and learns that it should stop. All such work is synchronous. */
export interface Control {
  /** Cheap enough to ask every millisecond. */
  cancelled(): boolean;
  /** `fraction` runs from 0 to 1. `sketch` is plain data that shows the result so far; the work says of what type. */
  progress(fraction: number, message: string, sketch?: unknown): void;
}

export const UNCONTROLLED: Control = { cancelled: () => false, progress: () => undefined };

export class Cancelled extends Error {
  constructor() {
    super('Cancelled.');
    this.name = 'Cancelled';
  }
}

export function throwIfCancelled(control: Control): void {
  if (control.cancelled()) throw new Cancelled();
}

/** The control of one part of a job, whose progress fills `from` to `to` of the whole. */
export function partOf(control: Control, from: number, to: number): Control {
  return {
    cancelled: () => control.cancelled(),
    progress: (fraction, message, sketch) => control.progress(from + fraction * (to - from), message, sketch),
  };
}

/** The same control, with one message for all that the work reports. */
export function saying(control: Control, message: string): Control {
  return {
    cancelled: () => control.cancelled(),
    progress: (fraction) => control.progress(fraction, message),
  };
}
