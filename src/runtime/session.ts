import type { Control } from '../base/control';
import { readPointList, type PointList } from '../formats';
import { readAccessPointList } from '../formats/ap-list';
import { applyEdits, editsFor } from '../language';
import type { ChangeKind, CriteriaTable, MapFrame, Probe, ProbeRequest } from '../present/maps';
import type { PlanChange } from '../plan/change';
import type { Plan, Point } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { radiosOf } from '../plan/radios';
import type { PredictionPoint, Sight } from '../propagation';
import { explain, type BandComparison } from '../search';
import type { CalibrationResult, MissingRemark, SurveyEdit } from '../survey';
import { baselineOf, comparisonOf, type Baseline } from '../operations/figures/comparison';
import { measuredOf } from '../operations/figures/measured';
import { requirementRows } from '../operations/figures/requirement-rows';
import { simulate } from '../operations/figures/simulate';
import type { Study } from './study';
import { surveyEditOf } from './inputs/amend-survey';
import { pictureSizes, sharedPictures } from './inputs/pictures';
import { calibrationSurvey } from './inputs/survey-files';
import { designNetwork } from '../operations/design';
import type { RunJob } from '../operations/jobs';
import { optimizeChannels } from '../operations/optimize';
import type {
  CompareOptions,
  ExportFormat,
  InputOf,
  Note,
  OptimizeOptions,
  OutputOf,
  Problem,
} from '../operations/operations';
import type {
  Comparison,
  Design,
  Explanation,
  ListedRadio,
  Measured,
  Optimization,
  RequirementResult,
  Simulation,
} from '../operations/results';
import { mostChangedBand } from '../operations/maps/change-layer';
import { criteriaTables } from '../operations/views/criteria-tables';
import { exportPlan, type Export } from '../operations/views/export';
import { frameOf } from '../operations/maps/frame';
import { probe } from '../operations/maps/probe';
import { renderSvg, type Rendering } from '../operations/maps/render';
import { reportOf } from '../operations/maps/report';
import { uncertaintyOf } from '../operations/maps/survey-views';

/** All that can be asked about one version of a plan. `PlanOperations` says what the inputs mean. */
export class Session {
  readonly plan: Plan;
  /** Of the text and of the antenna files and surveys that it names, in the order of the text. */
  readonly problems: Problem[];
  /** Those that the text alone does not show. */
  readonly fileProblems: Problem[];

  constructor(private readonly study: Study) {
    this.plan = study.plan;
    this.problems = study.revision.problems;
    this.fileProblems = study.revision.fileProblems;
  }

  get hasErrors(): boolean {
    return this.problems.some(({ severity }) => severity === 'error');
  }

  /** Whether the plan names a survey with a reading that can be used. */
  get hasSurvey(): boolean {
    return (this.study.revision.survey?.readings.length ?? 0) > 0;
  }

  /** Sentences on what is assumed of the survey. Those that take the solver come with `measured`. */
  get surveyNotes(): string[] {
    return this.study.revision.standing?.notes ?? [];
  }

  get missingRemarks(): MissingRemark[] {
    return this.study.revision.standing?.missing ?? [];
  }

  /** Figures look better than they are while a radio has no channel, so they must not come without a word. */
  get channelNote(): Note | undefined {
    const [first, ...others] = radiosOf(this.plan).filter(({ radio }) => radio.channel === undefined);
    if (!first) return undefined;
    const which = `"${first.radio.name}" ${others.length > 0 ? `and ${others.length} more have no channel, and are` : 'has no channel, and is'}`;
    return { message: `${which} left out of the interference figures.`, line: first.radio.line };
  }

  textWith(change?: PlanChange): string {
    const { text } = this.study.revision;
    return change ? applyEdits(text, editsFor(text, [change])) : text;
  }

  simulate(needs: InputOf<'simulate'>, control: Control): Simulation {
    return simulate(this.study, needs, control);
  }

  requirements(control: Control): RequirementResult[] {
    return requirementRows(this.study.analysis({}, control));
  }

  /** A table of places and radios. The first row that cannot be read is an `InputError`. */
  async readPoints(csv: string): Promise<PointList> {
    return readPointList(csv, this.plan, await pictureSizes(this.study.revision));
  }

  /** In dBm; NaN outside the simulated area. */
  predict(points: PredictionPoint[], control: Control): Float64Array {
    return this.study.solver.predict(this.plan, points, control);
  }

  frame(input: InputOf<'frame'>, control: Control, baseline?: Baseline): MapFrame {
    return frameOf(this.study, input, control, baseline);
  }

  /** How the text differs from an earlier version. No solver. */
  since(earlier: Session): Promise<Baseline> {
    return baselineOf(earlier.study, this.study);
  }

  comparison(baseline: Baseline, control: Control): Comparison {
    return comparisonOf(baseline, this.study.analysis({}, control), control);
  }

  mostChangedBand(
    { study, floors }: Baseline,
    kind: ChangeKind,
    floor: number,
    control: Control,
  ): Band | undefined {
    const [before, after] = [study, this.study].map((each) => each.analysis({}, control));
    return mostChangedBand(kind, [before, floors[floor]], [after, floor]);
  }

  probe(request: ProbeRequest): Probe | undefined {
    return probe(this.study, request);
  }

  explain(radio: string, control: Control): Explanation | undefined {
    return explain(this.study.analysis({}, control), radio);
  }

  optimize(options: OptimizeOptions, control: Control, runJob: RunJob): Promise<Optimization> {
    return optimizeChannels(this.study, options, control, runJob);
  }

  design(options: InputOf<'design'>, control: Control, runJob: RunJob): Promise<Design> {
    return designNetwork(this.study, options, control, runJob);
  }

  compare(options: CompareOptions, control: Control, runJob: RunJob): Promise<BandComparison[]> {
    const { coverage } = this.study.analysis({}, control);
    return runJob('compare', { plan: this.plan, coverage, options });
  }

  /** The comparison as the preview shows it. */
  async criteriaTables(options: CompareOptions, control: Control, runJob: RunJob): Promise<CriteriaTable[]> {
    return criteriaTables(await this.compare(options, control, runJob));
  }

  async calibrate({ surveys }: InputOf<'calibrate'>, runJob: RunJob): Promise<CalibrationResult> {
    const survey = await calibrationSurvey(this.plan, this.study.revision.files, surveys);
    return runJob('calibrate', { plan: this.plan, survey });
  }

  measured(control: Control): Measured | undefined {
    return measuredOf(this.study, false, control);
  }

  /** The radios that the survey's scans heard. */
  networks(control: Control): ListedRadio[] {
    return this.study.networks(control);
  }

  /** Where to measure on a floor, best first. None where nothing anchors the plan yet. */
  nextPlaces(sight: Sight, control: Control): Point[] {
    return uncertaintyOf(this.study, this.study.analysis({}, control), sight, control)?.next ?? [];
  }

  amendSurvey(input: InputOf<'amendSurvey'>): Promise<SurveyEdit> {
    return surveyEditOf(this.study.revision, input);
  }

  async listChange(bytes: Uint8Array): Promise<OutputOf<'listChange'>> {
    const { revision } = this.study;
    return readAccessPointList(bytes, revision.text, await pictureSizes(revision));
  }

  export(format: ExportFormat, control: Control): Promise<Export> {
    return exportPlan(this.study, format, control);
  }

  /** A map as SVG, and those faults of the floors' pictures that are not among `problems`. */
  async render(rendering: Rendering, control: Control): Promise<{ svg: string; problems: Problem[] }> {
    const pictures = await sharedPictures(this.study.revision);
    return { svg: renderSvg(this.study, rendering, pictures, control), problems: pictures.problems };
  }

  report(title: string, control: Control): Promise<{ html: string; warnings: string[] }> {
    return reportOf(this.study, title, control);
  }
}
