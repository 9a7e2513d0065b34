import { setTimeout as sleep } from 'node:timers/promises';
import type { FrameRequest, ProbeRequest } from '../../../present/maps';
import type { HostMessage } from '../../../present/preview-protocol';
import { Owner } from '../disposables';
import { describeFailure, isCancellation, lineOfFailure, logFailure } from '../notify';
import type { OpenPlan } from '../plans/open-plan';
import { LastCommit } from './last-commit';

/** Between a first map and the start of the next, in case the user types or drags on. */
const PAUSE_MS = 200;

/** Keeps one loaded page up to date with a plan. A hidden preview has no page, and thus no feed. */
export class Feed extends Owner {
  private asked?: { id: number; request: FrameRequest };
  private work?: AbortController;
  private lastCommit?: LastCommit;
  // What the page holds already.
  private gridKey?: string;
  private sceneKey?: string;
  private readonly pictures = new Set<string>();

  constructor(
    private readonly plan: OpenPlan,
    private readonly post: (message: HostMessage) => void,
  ) {
    super();
    this.own(
      plan.files.onDidChange((path) => {
        if (this.pictures.delete(path)) void this.sendPicture(path);
      }),
    );
    this.own(plan.onDidChange(() => this.refresh()));
  }

  request(id: number, request: FrameRequest): void {
    this.asked = { id, request };
    if (!showsChange(request)) this.forgetCommit();
    this.refresh();
  }

  async probe(id: number, request: ProbeRequest): Promise<void> {
    this.post({ type: 'probe', id, probe: await this.plan.engine.run('probe', request).catch(logFailure) });
  }

  override dispose(): void {
    this.work?.abort();
    this.forgetCommit();
    super.dispose();
  }

  private forgetCommit(): void {
    this.lastCommit?.dispose();
    this.lastCommit = undefined;
  }

  private openCommit(): LastCommit['opened'] {
    const commit = (this.lastCommit ??= new LastCommit(this.plan, () => {
      this.forgetCommit();
      this.refresh();
    }));
    return commit.opened;
  }

  private refresh(): void {
    if (!this.asked) return;
    const { id, request } = this.asked;
    this.work?.abort();
    const { signal } = (this.work = new AbortController());
    const { version } = this.plan.document;
    // The scene comes from the language worker, so walls and markers never wait for the solver.
    const scene = this.sendScene(request.floor, version, signal);
    Promise.all([scene, this.sendFrames(id, request, version, signal, scene)]).catch((error: unknown) => {
      if (signal.aborted || isCancellation(error)) return;
      logFailure(error);
      const message = describeFailure(error);
      this.post({
        type: 'failure',
        version,
        id,
        problem: { severity: 'error', message, line: lineOfFailure(error) },
      });
    });
  }

  private async sendScene(floor: number, version: number, signal: AbortSignal): Promise<void> {
    const key = `${version} ${floor}`;
    if (key === this.sceneKey) return;
    const { sceneJson, problems, picture } = await this.plan.language.ask('scene', floor);
    if (signal.aborted) return;
    this.sceneKey = key;
    this.post({ type: 'scene', version, sceneJson, problems });
    if (picture !== undefined && !this.pictures.has(picture)) void this.sendPicture(picture);
  }

  private async sendFrames(
    id: number,
    request: FrameRequest,
    version: number,
    signal: AbortSignal,
    scene: Promise<void>,
  ): Promise<void> {
    const onProgress = (fraction: number, message: string): void => {
      if (!signal.aborted && !request.moved) this.post({ type: 'progress', fraction, message });
    };
    const commit = showsChange(request) ? await this.openCommit() : undefined;
    let stage = { draft: true, inSightFirst: true };
    for (;;) {
      const input = { request, ...stage, knownGridKey: this.gridKey };
      const frame = await this.plan.engine.run('frame', input, {
        signal,
        onProgress,
        since: commit?.document,
      });
      await scene;
      if (signal.aborted) return;
      this.gridKey = frame.gridKey;
      this.post({ type: 'frame', version, id, frame, commit: commit?.info });
      if (!frame.partial && !frame.coarse) return;
      stage = { draft: false, inSightFirst: !frame.partial };
      await sleep(PAUSE_MS, undefined, { signal });
    }
  }

  private async sendPicture(path: string): Promise<void> {
    this.pictures.add(path);
    try {
      // A copy, because a `Buffer` does not survive the way to a webview.
      this.post({ type: 'picture', path, bytes: new Uint8Array(await this.plan.files.read(path)) });
    } catch (error) {
      this.post({ type: 'picture', path, error: describeFailure(error) });
    }
  }
}

function showsChange({ layers }: FrameRequest): boolean {
  return layers.some(({ change }) => change);
}
