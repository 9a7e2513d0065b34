import * as vscode from 'vscode';
import { InputError } from '../../../base';
import { withBarePictures } from '../../../formats/export/metadata';
import type { PlanChange } from '../../../plan/change';
import type { HeadCount, HostMessage, PreviewMessage } from '../../../present/preview-protocol';
import type { SurveyAction } from '../../../survey';
import { Owner } from '../disposables';
import { describeFailure, isCancellation, logFailure, showFailure } from '../notify';
import { choosePicture } from '../plans/choose-file';
import { revealLine, showText, visibleEditorOf } from '../plans/editors';
import type { OpenPlan } from '../plans/open-plan';
import { saveBeside } from '../save';
import { fileName } from '../uris';
import { Feed } from './feed';
import { loadPage } from './page';

const COMMANDS = {
  design: 'wilde.designNetwork',
  optimize: 'wilde.optimizeChannels',
  tune: 'wilde.optimizeWidthAndPower',
  compare: 'wilde.compareCriteria',
  changes: 'wilde.compareWithLastCommit',
  calibrate: 'wilde.calibrate',
  importFloor: 'wilde.importFloor',
  report: 'wilde.exportReport',
};

/** One panel: it passes the plan to the page, and carries out what the page asks for. */
export class Preview extends Owner {
  /** Only while the page is loaded and visible. */
  private feed?: Feed;
  private asked?: Extract<PreviewMessage, { type: 'request' }>;
  /** The latest message of each type that came while there was no page. */
  private readonly waiting = new Map<HostMessage['type'], HostMessage>();
  private headCount?: HeadCount;
  private cursorLine?: number;
  /** Of the text when the cursor last moved. */
  private cursorVersion?: number;

  constructor(
    readonly panel: vscode.WebviewPanel,
    public plan: OpenPlan,
    private readonly extension: vscode.Uri,
  ) {
    super();
    this.own(panel.webview.onDidReceiveMessage((message) => this.receive(message).catch(showFailure)));
    this.own(panel.onDidChangeViewState(() => panel.visible || this.stopFeed()));
    this.own(vscode.window.onDidChangeTextEditorSelection((event) => this.followCursor(event)));
    this.load();
  }

  /** The index of the floor in sight. */
  get floor(): number | undefined {
    return this.asked?.request.floor;
  }

  /** Goes on with another document: the same file reopened, renamed, or saved for the first time. */
  follow(plan: OpenPlan): void {
    const sameFile = plan.document.uri.toString() === this.plan.document.uri.toString();
    this.plan = plan;
    if (!sameFile) this.load();
    else if (this.feed) this.startFeed();
  }

  /** Shows another plan, of which the page must keep nothing. */
  turnTo(plan: OpenPlan): void {
    this.plan = plan;
    this.waiting.clear();
    this.headCount = undefined;
    this.load(true);
  }

  /** Delivers the message now, or else once the page is there. */
  tell(message: HostMessage): void {
    if (this.feed) this.post(message);
    else this.waiting.set(message.type, message);
  }

  /** Puts the one that was typed over the map into the text. */
  async writeHeadCount(): Promise<void> {
    const { plan, headCount } = this;
    if (headCount === 'invalid')
      throw new InputError(
        'The head count over the map is no whole number. Type one such as 80, or clear it.',
      );
    this.headCount = undefined;
    if (headCount) await plan.writer.apply(plan.document.version, [headCount]);
  }

  override dispose(): void {
    this.stopFeed();
    super.dispose();
  }

  private load(afresh = false): void {
    this.stopFeed();
    this.panel.title = `Preview ${fileName(this.plan.document.uri)}`;
    loadPage(this.panel, this.extension, { uri: this.plan.document.uri, afresh });
  }

  private startFeed(): void {
    this.stopFeed();
    const feed = new Feed(this.plan, (message) => this.feed === feed && this.post(message));
    this.feed = feed;
    if (this.asked) feed.request(this.asked.id, this.asked.request);
  }

  private stopFeed(): void {
    this.feed?.dispose();
    this.feed = undefined;
  }

  private post(message: HostMessage): void {
    void this.panel.webview.postMessage(message);
  }

  private followCursor({ textEditor, kind }: vscode.TextEditorSelectionChangeEvent): void {
    if (!this.feed || textEditor.document !== this.plan.document) return;
    const isTyping = textEditor.document.version !== (this.cursorVersion ?? textEditor.document.version);
    this.cursorVersion = textEditor.document.version;
    // The preview's own edits shift the cursor too, and must not take the user to the cursor's floor.
    if (kind === undefined || this.panel.active) return (this.cursorLine = undefined);
    const { line } = textEditor.selection.active;
    if (line === this.cursorLine) return;
    this.plan.language.ask('floorOfLine', line, isTyping).then((floor) => {
      this.cursorLine = line;
      if (this.feed) this.post({ type: 'cursor', line, floor });
    }, logFailure);
  }

  private async receive(message: PreviewMessage): Promise<unknown> {
    const { plan, panel } = this;
    switch (message.type) {
      case 'ready':
        this.asked = this.cursorLine = this.headCount = undefined;
        this.startFeed();
        for (const waiting of this.waiting.values()) this.post(waiting);
        return this.waiting.clear();
      case 'request':
        this.asked = message;
        return this.feed?.request(message.id, message.request);
      case 'probe':
        return this.feed?.probe(message.id, message.request);
      case 'change':
        return this.change(message.version, message.change);
      case 'headCount':
        return (this.headCount = message.typed);
      case 'survey':
        return this.amendSurvey(message.action);
      case 'copy':
        return vscode.env.clipboard.writeText(message.text);
      case 'reveal': {
        // A plain click must not rearrange the window, so it reveals the line only where the text is in view.
        const editor = message.focus
          ? await showText(plan.document, panel.viewColumn, true)
          : visibleEditorOf(plan.document);
        return editor && revealLine(editor, message.line);
      }
      case 'place':
        return vscode.commands.executeCommand(COMMANDS.design, plan.document.uri, message.options);
      case 'choosePicture':
        return choosePicture(plan, message.floor);
      case 'findWalls':
        return vscode.commands.executeCommand('wilde.findWalls', plan.document.uri, message.floor);
      case 'save':
        return saveBeside(plan, message.name, 'Save the Map', async () => ({
          content: message.name.endsWith('.svg')
            ? Buffer.from(withBarePictures(Buffer.from(message.bytes).toString()))
            : message.bytes,
          warnings: [],
        }));
      case 'command':
        if (message.command === 'undo' || message.command === 'redo') return this.inTheText(message.command);
        if (message.command === 'save') return this.save();
        if (message.command === 'import') return vscode.commands.executeCommand('wilde.import');
        if (message.command === 'tutorial')
          return vscode.commands.executeCommand('wilde.openManual', 'tutorial.md');
        return vscode.commands.executeCommand(COMMANDS[message.command], plan.document.uri);
    }
  }

  /** The page waits for an answer: the scene of the new text, or a refusal. */
  private async change(version: number, change: PlanChange): Promise<void> {
    try {
      await this.plan.writer.apply(version, [change]);
      if (this.plan.document.version === version) this.post({ type: 'refused', reason: '' });
    } catch (error) {
      logFailure(error);
      this.post({ type: 'refused', reason: describeFailure(error) });
    }
  }

  /** The page waits for an answer. */
  private async amendSurvey(action: SurveyAction): Promise<void> {
    try {
      const { summary, warnings } = await this.plan.writer.amendSurvey(action);
      this.post({ type: 'surveyed', done: true, summary, warnings: warnings.map(({ message }) => message) });
    } catch (error) {
      logFailure(error);
      const summary = isCancellation(error)
        ? 'The plan changed meanwhile. Try again.'
        : describeFailure(error);
      this.post({ type: 'surveyed', done: false, summary, warnings: [] });
    }
  }

  private async save(): Promise<void> {
    const { document } = this.plan;
    if (document.isUntitled) await vscode.workspace.saveAs(document.uri);
    else await document.save();
  }

  /** Unless the latest change was to files alone. Undo and redo act on the focused editor, so the focus goes there and back. */
  private async inTheText(command: 'undo' | 'redo'): Promise<void> {
    const text = this.plan.document.getText();
    if (await this.plan.writer.step(command, text, text)) return;
    await showText(this.plan.document, this.panel.viewColumn, true);
    await vscode.commands.executeCommand(command);
    this.panel.reveal();
  }
}
