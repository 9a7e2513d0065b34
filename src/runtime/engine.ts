import { Propagator, SolverPool } from '../propagation';
import { MeasuredSolver } from '../survey';
import type { NamedFiles } from './named-files';
import { readPictures } from './pictures';
import { readRevision } from './revision';
import { Session } from './session';

export interface EngineOptions {
  /** Of the solver. Absent: one for each core. */
  threads?: number;
  cacheBytes?: number;
}

/** Opens plans in this thread. They share one solver and its caches. */
export class Engine {
  private readonly pool: SolverPool;
  private readonly solver: MeasuredSolver;

  /** Made from another engine, it shares that one's threads and memory, and has caches of its own. */
  constructor(from?: EngineOptions | Engine) {
    this.pool = from instanceof Engine ? from.pool : new SolverPool(from);
    this.solver = new MeasuredSolver(new Propagator(this.pool));
  }

  /** Bad input never makes it reject: see `Revision.problems`. Give the same `files` for each version of a text. */
  async open(text: string, files: NamedFiles): Promise<Session> {
    return new Session(await readRevision(text, files), this.solver);
  }

  /**
   * For a plan that is opened once. It reads the pictures too, so that one which is missing is among the problems.
   * `carrierSenseDbm` replaces the plan's.
   */
  async openWhole(text: string, files: NamedFiles, carrierSenseDbm?: number): Promise<Session> {
    const revision = await readRevision(text, files);
    const plan = { ...revision.plan, carrierSenseDbm: carrierSenseDbm ?? revision.plan.carrierSenseDbm };
    const problems = [...revision.problems, ...(await readPictures(revision)).problems];
    problems.sort((a, b) => a.line - b.line);
    return new Session({ ...revision, problems, plan }, this.solver);
  }

  /** Frees its caches, and the threads and memory unless another engine uses them. Sessions keep their results, and can still be used. */
  release(): void {
    this.solver.model.dispose();
  }
}
