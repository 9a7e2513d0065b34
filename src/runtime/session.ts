import type { Control } from '../base';
import { Analysis } from '../evaluation';
import type { WholeChange } from '../operations/change';
import type { Offer } from '../plan/coverage';
import type { ListedRadio } from '../plan/measurements';
import type { Plan } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { withBandAlone } from '../plan/variants';
import { withMessages } from '../present/wording/survey';
import type { Sight } from '../propagation';
import { offersIn } from '../search';
import {
  asPlanned,
  compareSurvey,
  listedRadios,
  type MeasuredSolver,
  type SurveyComparison,
} from '../survey';
import { readRevision, type Revision } from './revision';

/** A wait longer than this is bridged with a coarse result. */
const PATIENCE_MS = 1500;
/** The floor in sight is solved before the others only where that saves at least this much waiting. */
const LEAST_LEAD_MS = 200;

export interface Needs {
  /** Take a result that is marked `coarse` where the full one would take long. Then ask again without. */
  draft?: boolean;
  uplink?: boolean;
}

/** One version of a plan, and what the solver has found for it. The solver is asked for each thing at most once. */
export class Session {
  readonly plan: Plan;
  private cells?: { analysis: Analysis; uplink: boolean };
  private pixels?: { analysis: Analysis; key: string };
  private comparison?: SurveyComparison;
  private knownOffers?: Offer[];
  private knownNetworks?: ListedRadio[];

  constructor(
    readonly revision: Revision,
    readonly solver: MeasuredSolver,
  ) {
    this.plan = revision.plan;
  }

  get hasErrors(): boolean {
    return this.revision.problems.some(({ severity }) => severity === 'error');
  }

  /** Whether the plan names a survey with a reading that can be used. */
  get hasSurvey(): boolean {
    return (this.revision.survey?.readings.length ?? 0) > 0;
  }

  /** The last analysis, coarse or not, if there is one. */
  get latest(): Analysis | undefined {
    return this.cells?.analysis;
  }

  /** The same files and solver with another plan. */
  variant(plan: Plan): Session {
    return new Session({ ...this.revision, plan }, this.solver);
  }

  /** The plan as it is once a change is made, on the same solver. */
  async after({ text, files }: Pick<WholeChange, 'text' | 'files'>): Promise<Session> {
    return new Session(await readRevision(text, this.revision.files.with(files)), this.solver);
  }

  analysis({ draft, uplink: wanted = false }: Needs, control: Control): Analysis {
    const uplink = wanted && this.plan.clients.length > 0;
    const known = this.cells;
    if (known && (known.uplink || !uplink) && (draft || !known.analysis.coverage.coarse))
      return known.analysis;
    const solved = known && !known.analysis.coverage.coarse;
    const coarse = !!draft && !solved && this.solver.model.estimateMs(this.plan) > PATIENCE_MS;
    const analysis = new Analysis(this.plan, this.solver.cover(this.plan, { control, coarse, uplink }));
    this.cells = { analysis, uplink };
    return analysis;
  }

  /** Of one floor and band, without users. Undefined where that saves little time, or is still too slow for a draft. */
  analysisInSight(only: Sight, { draft, uplink }: Needs, control: Control): Analysis | undefined {
    // An anchored map needs the readings of all floors.
    if (this.latest?.coverage.coarse === false || this.plan.measurements?.anchors.length) return undefined;
    const ownMs = this.solver.model.estimateMs(this.plan, only);
    if (this.solver.model.estimateMs(this.plan) - ownMs < LEAST_LEAD_MS || (draft && ownMs > PATIENCE_MS))
      return undefined;
    return new Analysis(
      withBandAlone(this.plan, only.band),
      this.solver.cover(this.plan, { control, uplink, only }),
    );
  }

  /** With every pixel of one floor as a cell. A draft gets it only if it is there already. */
  pixelAnalysis(floor: number, band: Band, { draft, uplink }: Needs, control: Control): Analysis | undefined {
    const key = [floor, band, uplink].join();
    if (this.pixels?.key === key) return this.pixels.analysis;
    if (draft) return undefined;
    this.pixels = undefined;
    const coverage = this.solver.cover(this.plan, { control, uplink, pixelsOf: { floor, band } });
    this.pixels = { analysis: new Analysis(this.plan, coverage), key };
    return this.pixels.analysis;
  }

  offers(control: Control): Offer[] {
    return (this.knownOffers ??= offersIn(this.plan, this.solver, control));
  }

  /** The readings against the model without anchoring. Undefined without a survey, or on a coarse grid. */
  surveyComparison({ coverage }: Analysis, control: Control): SurveyComparison | undefined {
    const { survey } = this.revision;
    if (!survey || coverage.coarse) return undefined;
    return (this.comparison ??= withMessages(
      this.plan,
      compareSurvey(this.plan, asPlanned(this.plan, survey), this.solver.predictor, control),
    ));
  }

  networks(control: Control): ListedRadio[] {
    const { survey } = this.revision;
    return (this.knownNetworks ??= survey
      ? listedRadios(this.plan, survey, this.solver.predictor, control)
      : []);
  }
}
