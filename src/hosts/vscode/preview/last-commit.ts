import { Cancelled } from '../../../base';
import { decodeText } from '../../../formats/text';
import type { LastCommitInfo } from '../../../present/preview-protocol';
import type { EngineDocument } from '../../../runtime/threads';
import { Owner } from '../disposables';
import { committedBytes, committedPlan, repositoryOf, type Repository } from '../plans/git';
import type { OpenPlan } from '../plans/open-plan';

/** A plan as its repository's last commit has it, open in the engine. It holds until there is another commit. */
export class LastCommit extends Owner {
  private readonly info: LastCommitInfo = { id: '', subject: '', uncommitted: [] };
  readonly opened: Promise<{ document: EngineDocument; info: LastCommitInfo }>;
  private document?: EngineDocument;

  constructor(
    private readonly plan: OpenPlan,
    onOutdated: () => void,
  ) {
    super();
    this.opened = this.open(onOutdated);
  }

  override dispose(): void {
    this.document?.close();
    super.dispose();
  }

  private async open(onOutdated: () => void): Promise<Awaited<LastCommit['opened']>> {
    const { uri } = this.plan.document;
    const repository = await repositoryOf(uri);
    if (this.disposed) throw new Cancelled();
    const { state } = repository;
    const id = state.HEAD?.commit ?? '';
    this.own(state.onDidChange(() => (state.HEAD?.commit ?? '') === id || onOutdated()));
    const { text } = decodeText(await committedPlan(repository, uri));
    const { message } = await repository.getCommit(id);
    if (this.disposed) throw new Cancelled();
    Object.assign(this.info, { id: id.slice(0, 7), subject: message.split('\n')[0] });
    this.document = this.plan.engine.sibling(text, (path) => this.read(repository, path));
    return { document: this.document, info: this.info };
  }

  /** Large pictures and surveys are often kept out of git, or in LFS. Then today's file stands in, and that is said. */
  private async read(repository: Repository, path: string): Promise<Uint8Array> {
    const { files } = this.plan;
    const uri = files.resolve(path);
    const bytes = (await files.mayRead(uri)) ? await committedBytes(repository, uri) : undefined;
    if (bytes && !Buffer.from(bytes.subarray(0, 40)).includes('version https://git-lfs')) return bytes;
    const present = await files.read(path);
    if (!this.info.uncommitted.includes(path)) this.info.uncommitted.push(path);
    return present;
  }
}
