import { LIMITS } from '../base/limits';
import type {
  ImportedChange,
  ImportOperations,
  ImportOptions,
  ImportResult,
  Inspection,
  NamedFile,
} from '../formats/import/types';
import type { QuickFix } from '../language';
import type { CriteriaTable, FrameRequest, MapFrame, Probe, ProbeRequest } from '../present/maps';
import type { Criterion, Tunable } from '../plan/radio-terms';
import type { Explanation } from '../evaluation';
import type { CalibrationResult, MissingRemark, SurveyAction, SurveyEdit } from '../survey';
import type { Design, DesignOptions, Exported, Optimization, Simulation } from './results';

export type { ImportOperations };

export const EXPORT_FORMATS = [
  'cells',
  'channels-csv',
  'channels-json',
  'openintent',
  'openintent-zip',
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export type Range = readonly [least: number, most: number];

/** What the command's flags and the library's options of these names take. */
export const OPTION_RANGES = {
  carrierSense: [-120, -30],
  seed: [0, 2 ** 32 - 1],
  seconds: [0.001, 86_400],
  maxChanges: [0, 1_000_000],
  count: [0, LIMITS.radios],
  margin: [0, 30],
  channel: [1, 233],
  width: [400, 4000],
} satisfies Record<string, Range>;

export interface EngineOptions {
  /** Of the solver. Absent: one for each core. */
  threads?: number;
  cacheBytes?: number;
}

export interface Draft {
  /** Take a coarse result, marked `coarse`, where the full one would take long. Then ask again without. */
  draft?: boolean;
}

export interface OptimizeOptions {
  /** Absent: the plan's. */
  criterion?: Criterion;
  search?: 'auto' | 'paper';
  seed?: number;
  /** Absent: a budget counted in work, so that a seed gives the same plan on every machine. */
  seconds?: number;
  /** Retune at most so many radios, in all bands together. */
  maxChanges?: number;
  /** What to choose beside the channels. `power` may switch off radios at 2.4 GHz. */
  tune?: Tunable[];
  /** At 2.4 GHz, gives only channels that do not overlap. */
  nonOverlapping?: boolean;
  /** Whether the figures before and after include those of the uplink map. */
  uplink?: boolean;
}

export interface CompareOptions {
  runs?: number;
  seed?: number;
}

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

/** What was assumed, and the line that it is about. */
export type Note = Pick<Problem, 'message' | 'line'>;

/** What can be asked about a plan. */
export interface PlanOperations {
  /** Of the antenna files and surveys that the plan names, each on the line that names it. No solver. */
  fileProblems(input: object): Problem[];
  simulate(input: Draft & { uplink?: boolean }): Simulation;
  /**
   * `grids` are left out where their key is `knownGridKey`. With `inSightFirst`, the frame is `partial` where other
   * floors or bands would keep it waiting. Then ask again without.
   */
  frame(input: Draft & { request: FrameRequest; inSightFirst?: boolean; knownGridKey?: string }): MapFrame;
  /** From the last coverage of this text, coarse or not. Never starts the solver. */
  probe(input: ProbeRequest): Probe | undefined;
  /** Undefined for a neighbour, or a name that the plan does not have. */
  explain(input: { radio: string }): Explanation | undefined;
  /** Cancelled during the search, it still gives the best plan so far. */
  optimize(input: OptimizeOptions): Optimization;
  /** Its progress carries a `DesignSketch` now and then. Cancelled once there is one, it gives the best so far. */
  design(input: DesignOptions & { uplink?: boolean }): Design;
  compare(input: CompareOptions): CriteriaTable[];
  /** Without `surveys`, those that the plan names. */
  calibrate(input: { surveys?: { path: string; bytes: Uint8Array }[] }): CalibrationResult;
  /** Writes nothing. `planName` starts the name of a new file. No solver. */
  amendSurvey(input: { action: SurveyAction; planName: string }): SurveyEdit;
  /** What the surveys would have to say for a change to a radio to be noticed. No solver. */
  missingRemarks(input: object): MissingRemark[];
  /** Reads a list of access points, and writes nothing. No solver. */
  listChange(input: {
    bytes: Uint8Array;
  }): Partial<Pick<ImportedChange, 'change'>> & Pick<ImportedChange, 'summary'>;
  export(input: { format: ExportFormat }): Exported;
  /** `title` serves where the plan names no site. */
  report(input: { title: string }): Exported;
}

/** What needs no plan. */
export interface FileOperations {
  inspect(input: { file: NamedFile; options: ImportOptions }): Inspection;
  import(input: { file: NamedFile; options: ImportOptions }): ImportResult;
}

type Operations = PlanOperations & FileOperations;
export type InputOf<Name extends keyof Operations> = Parameters<Operations[Name]>[0];
export type OutputOf<Name extends keyof Operations> = ReturnType<Operations[Name]>;
