import type { Plan } from '../plan/plan';
import { Propagator, SolverPool } from '../propagation';
import { MeasuredSolver } from '../survey';
import { Study } from './study';
import type { NamedFiles } from './inputs/named-files';
import { readPictures } from './inputs/pictures';
import { readRevision } from './inputs/revision';
import type { EngineOptions } from '../operations/operations';
import { Session } from './session';

/** Settings that replace the plan's own. */
export type PlanOverrides = Partial<Pick<Plan, 'carrierSenseDbm'>>;

/** Opens plans in this thread. They share one solver and its caches. */
export class Engine {
  private readonly pool: SolverPool;
  private readonly solver: MeasuredSolver;

  /** Made from another engine, it shares that one's threads and memory, and has caches of its own. */
  constructor(from?: EngineOptions | Engine) {
    this.pool = from instanceof Engine ? from.pool : new SolverPool(from);
    this.solver = new MeasuredSolver(new Propagator(this.pool));
  }

  /** Bad input never makes it reject: see `Session.problems`. Give the same `files` for each version of a text. */
  async open(text: string, files: NamedFiles): Promise<Session> {
    return new Session(new Study(await readRevision(text, files), this.solver));
  }

  /** For a plan that is opened once. It reads the pictures too, so that one which is missing is among the problems. */
  async openWhole(text: string, files: NamedFiles, overrides: PlanOverrides = {}): Promise<Session> {
    const revision = await readRevision(text, files);
    const { plan } = revision;
    const problems = [...revision.problems, ...(await readPictures(revision)).problems].sort(
      (a, b) => a.line - b.line,
    );
    const carrierSenseDbm = overrides.carrierSenseDbm ?? plan.carrierSenseDbm;
    return new Session(new Study({ ...revision, problems, plan: { ...plan, carrierSenseDbm } }, this.solver));
  }

  /** Frees its caches, and the threads and memory unless another engine uses them. Sessions keep their results, and can still be used. */
  release(): void {
    this.solver.model.dispose();
  }
}
