import { throwIfCancelled, type Control } from '../../base/control';
import type { Baseline } from '../../operations/figures/comparison';
import type { EngineOptions, InputOf, OutputOf, PlanOperations } from '../../operations/operations';
import { Engine, NamedFiles, type RunJob, type Session } from '..';
import { jobRunner } from './job-thread';
import type { SharedControl } from './link';
import type { DocumentState, FileRequest, PlanRequest } from './protocol';

interface OpenDocument {
  engine: Engine;
  text: string;
  filesVersion: number;
  files: NamedFiles;
  /** Absent until a request that is still wanted needs it, so fast typing parses only the last text. */
  session?: Promise<Session>;
}

/** The worker's side of the open documents. They share the solver's threads and memory. */
export class Server {
  private readonly documents = new Map<number, OpenDocument>();
  private readonly engine: Engine;

  constructor(
    options: EngineOptions | undefined,
    private readonly workerPath: string,
    private readonly readFile: (request: FileRequest) => Promise<Uint8Array>,
  ) {
    this.engine = new Engine(options);
  }

  async answer(request: PlanRequest, control: SharedControl): Promise<unknown> {
    const [document, earlier] = [this.updated(request), request.since && this.updated(request.since)];
    throwIfCancelled(control);
    const session = await sessionOf(document);
    const baseline = earlier && (await session.since(await sessionOf(earlier)));
    throwIfCancelled(control);
    const runJob = jobRunner(this.workerPath, { onProgress: control.progress }, control.stop);
    return planHandlers(session, control, runJob, baseline)[request.operation](request.input as never);
  }

  close(id: number): void {
    this.documents.get(id)?.engine.release();
    this.documents.delete(id);
  }

  private updated({ document: id, text, filesVersion }: DocumentState): OpenDocument {
    const known = this.documents.get(id);
    const sameFiles = known?.filesVersion === filesVersion;
    if (sameFiles && (text ?? known.text) === known.text) return known;
    const files = sameFiles ? known.files : new NamedFiles((path) => this.readFile({ document: id, path }));
    const engine = known?.engine ?? new Engine(this.engine);
    const document = { engine, text: text ?? known?.text ?? '', filesVersion, files };
    this.documents.set(id, document);
    return document;
  }
}

function sessionOf(document: OpenDocument): Promise<Session> {
  return (document.session ??= document.engine.open(document.text, document.files));
}

type PlanHandlers = {
  [Name in keyof PlanOperations]: (input: InputOf<Name>) => OutputOf<Name> | Promise<OutputOf<Name>>;
};

/** Each answer as plain data, fit to cross between threads. */
function planHandlers(session: Session, control: Control, runJob: RunJob, baseline?: Baseline): PlanHandlers {
  return {
    fileProblems: () => session.fileProblems,
    simulate: (needs) => session.simulate(needs, control),
    frame: (input) => session.frame(input, control, baseline),
    probe: (request) => session.probe(request),
    explain: ({ radio }) => session.explain(radio, control),
    optimize: (options) => session.optimize(options, control, runJob),
    design: (options) => session.design(options, control, runJob),
    compare: (options) => session.criteriaTables(options, control, runJob),
    calibrate: (input) => session.calibrate(input, runJob),
    amendSurvey: (input) => session.amendSurvey(input),
    missingRemarks: () => session.missingRemarks,
    listChange: ({ bytes }) => session.listChange(bytes),
    export: async ({ format }) => {
      const { content, warnings } = await session.export(format, control);
      const pieces =
        content instanceof Uint8Array ? [content] : Array.from(content, (text) => Buffer.from(text));
      return { bytes: Buffer.concat(pieces), warnings };
    },
    report: async ({ title }) => {
      const { html, warnings } = await session.report(title, control);
      return { bytes: Buffer.from(html), warnings };
    },
  };
}
