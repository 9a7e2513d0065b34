// How one version of a plan differs from an earlier one. It is plain data, and survives JSON.
import type { Point } from './plan';
import type { Band } from './radio-terms';

/** Null where a version has none. Lengths are in metres. */
export type Value = string | number | boolean | null;

/** A device has one point. A closed shape ends where it starts. */
export interface Whereabouts {
  floor: string;
  points: Point[];
}

export interface Difference {
  kind: 'added' | 'removed' | 'moved' | 'retuned' | 'renamed' | 'changed';
  /** The keyword of its statement. */
  what: string;
  name?: string;
  /** In the later text, and in the earlier one. From 0; absent where no line states it. */
  line?: number;
  oldLine?: number;
  /** A floor that was renamed has its later name in both. */
  from?: Whereabouts;
  to?: Whereabouts;
  /** Of a radio of an access point. */
  radio?: { band: Band; at?: Whereabouts };
  values: { name: string; from: Value; to: Value }[];
  /** Such as `channel 6 → 11`, in the plan's units. */
  detail: string;
}
