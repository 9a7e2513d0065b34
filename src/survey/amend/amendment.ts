import { InputError } from '../../base';
import { encodeText, scanCsv, type PictureSizes } from '../../formats';
import type { PlanChange } from '../../plan/change';
import type { Owner } from '../../plan/measurements';
import type { Location, Plan, Point, SurveyReference } from '../../plan/plan';
import type { MissingRemark } from '../drift';
import type { SurveyWarning, WholeSurvey } from '../survey';
import { SurveyText } from './survey-text';

/** What the preview and the command may ask of a plan's survey. */
export type SurveyAction =
  | ({ kind: 'addScan'; scan: string | Uint8Array } & Location)
  /** The JSON of wifi-heatmapper. Without `floor`, it goes to the one that has its picture. */
  | { kind: 'addHeatmap'; bytes: Uint8Array; floor?: number }
  | ({ kind: 'movePoint'; to: Point } & Location)
  | ({ kind: 'deletePoint' } & Location)
  /** `id` is that of a `ListedRadio`. */
  | { kind: 'assign'; owners: { id: string; owner: Owner }[] }
  /** Notes how radios hung. Without `remarks`: as the plan has them, where the survey does not say yet. */
  | { kind: 'record'; remarks?: MissingRemark[] }
  /** These radios were as the plan has them when they were last surveyed. */
  | { kind: 'asSurveyed'; radios: string[] };

export type ActionOf<Kind> = Extract<SurveyAction, { kind: Kind }>;

/** What an action changes in the survey's files and in the plan. */
export interface SurveyEdit {
  /** Paths are as the plan has them. A file without `before` must not exist yet. */
  files: { path: string; bytes: Uint8Array; before?: Uint8Array }[];
  changes: PlanChange[];
  /** A sentence. */
  summary: string;
  /** Those without a file are about what was brought in. */
  warnings: SurveyWarning[];
}

export interface SurveyFolder {
  plan: Plan;
  survey?: WholeSurvey;
  sizes: PictureSizes;
  /** Of the plan's surveys that exist. */
  contents: Map<string, Uint8Array>;
  /** For a new file. */
  freePath: string;
}

/** Gathers the changes of one action. */
export class Amendment {
  readonly plan: Plan;
  readonly changes: PlanChange[] = [];
  readonly warnings: SurveyWarning[] = [];
  private readonly texts = new Map<string, SurveyText>();

  constructor(readonly folder: SurveyFolder) {
    this.plan = folder.plan;
  }

  /** One that was read as part of the survey. */
  text(path = ''): SurveyText {
    const text = this.textIfSound(path);
    if (text) return text;
    throw new InputError(`${path} is no longer a survey of the plan. Try again.`);
  }

  /** Undefined for one that is missing, or no table of places. */
  textIfSound(path: string): SurveyText | undefined {
    const bytes = this.folder.contents.get(path);
    try {
      if (bytes && !this.texts.has(path)) this.texts.set(path, new SurveyText(path, bytes, this.plan));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return this.texts.get(path);
  }

  /** A file with only a header. The plan comes to name it, if it does not yet. */
  start(options: Omit<SurveyReference, 'line' | 'path'>, path = this.folder.freePath): SurveyText {
    const text = new SurveyText(path, encodeText(scanCsv([], this.plan.units)), this.plan);
    this.texts.set(path, text);
    if (this.plan.surveys.every((survey) => survey.path !== path))
      this.changes.push({ kind: 'addSurvey', path, ...options });
    return text;
  }

  warn(message: string, line?: number): void {
    this.warnings.push({ message, place: { line } });
  }

  finish(summary: string): SurveyEdit {
    const files = [...this.texts].flatMap(([path, text]) => {
      const bytes = text.bytes();
      return bytes ? { path, bytes, before: this.folder.contents.get(path) } : [];
    });
    return { files, changes: this.changes, summary, warnings: this.warnings };
  }
}
