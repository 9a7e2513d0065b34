import { mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { ROOT } from '../../../scripts/programs';
import type { Server } from '../../../scripts/vscode/server';
import { eventually } from '../../eventually';

/** How long to wait for the effect of a key before pressing it again: a starting workbench drops keys. */
const RETRY_MS = 5_000;

/** A VS Code window, driven as a user would drive it. */
export class Workbench {
  constructor(
    readonly page: Page,
    /** The workspace on disk. */
    readonly folder: string,
    readonly server: Server,
    readonly close: () => Promise<void>,
  ) {}

  async visit(payload: Record<string, string>): Promise<void> {
    await this.page.goto(this.server.address(this.folder, payload));
    await this.page.locator('.explorer-folders-view').waitFor();
  }

  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
    await this.page.locator('.monaco-workbench .statusbar').waitFor();
  }

  /** Runs a command from the palette by its full title, such as `WILDE: Open Preview`. */
  async command(title: string): Promise<void> {
    await this.choose(`>${title}`, title);
  }

  /** Opens a file of the workspace, by its relative path. */
  async open(path: string): Promise<void> {
    await this.choose(join(this.folder, path), basename(path));
    await this.page
      .locator('.editor-group-container.active .tab.active', { hasText: basename(path) })
      .waitFor();
  }

  /** Chooses the entry with this label from the open list. */
  async pick(label: string | RegExp): Promise<void> {
    await this.entry(label).click();
  }

  /** Follows these labels through the open menu. */
  async menu(...labels: string[]): Promise<void> {
    for (const name of labels) {
      await this.page.getByRole('menuitem', { name }).first().hover();
      // A menu ignores the mouse for a moment after it opens, but not the keyboard.
      await this.page.keyboard.press('Enter');
    }
  }

  /** Answers the input box, list or file dialog whose title, prompt or placeholder holds `question`. */
  async answer(question: string, text: string): Promise<void> {
    const widget = this.page.locator('.quick-input-widget');
    const asked = widget.getByText(question).or(widget.getByPlaceholder(question));
    await asked.filter({ visible: true }).first().waitFor();
    // Until a file dialog has listed its folder, it overwrites what is typed.
    if (isAbsolute(text)) await widget.locator('.monaco-list-row', { hasText: '..' }).first().waitFor();
    await eventually(async () => {
      await this.input.fill(text);
      // A file dialog writes its starting folder into the box a moment after it opens.
      await this.page.waitForTimeout(300);
      if ((await this.input.inputValue()) !== text) throw new Error(`Could not type ${text}.`);
    });
    await this.input.press('Enter');
  }

  /** The content of a visible preview. */
  preview(index = 0): FrameLocator {
    const frame = this.page.locator('iframe.webview.ready').filter({ visible: true }).nth(index);
    return frame.contentFrame().frameLocator('#active-frame');
  }

  /** Waits until the preview shows the full map of the present text. */
  async mapIsCurrent(): Promise<void> {
    // A preview that loads again replaces its frame, which ends a wait inside it.
    await eventually(() =>
      this.preview().locator('#stage[data-state=current]').waitFor({ timeout: RETRY_MS }),
    );
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Lenses exist only for the lines in view. */
  lens(text: string | RegExp): Locator {
    return this.page.locator('.codelens-decoration > *', { hasText: text }).filter({ visible: true }).first();
  }

  /** Clicks until `effect` shows, because the editor drops a click on a lens that it is just redrawing. */
  async clickLens(text: string | RegExp, effect: Locator): Promise<void> {
    await eventually(async () => {
      if (!(await effect.isVisible())) await this.lens(text).click({ timeout: RETRY_MS });
      await effect.waitFor({ timeout: RETRY_MS });
    });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-list-item', { hasText: text }).first();
  }

  get editor(): Locator {
    return this.page.locator('.editor-instance .monaco-editor[data-uri]').first();
  }

  /** Focuses the first editor, with the cursor at a line and a column that count from 1. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.command('View: Focus First Editor Group');
    await this.choose(`:${line}:${column}`, /^Go to line|^Press 'Enter'/);
  }

  /** Saves until nothing is left, because an edit that was on its way can land just after a save. */
  async saveAll(): Promise<void> {
    await eventually(async () => {
      await this.command('File: Save All Files');
      await this.page.locator('.tab.dirty').first().waitFor({ state: 'detached', timeout: RETRY_MS });
    });
  }

  /** Leaves an empty window. It saves first, since the question about unsaved text would block all else. */
  async closeAll(): Promise<void> {
    await this.command('Notifications: Clear All Notifications');
    await this.saveAll();
    await this.command('View: Close All Editor Groups');
  }

  /** Saves everything, and returns the text of a file of the workspace. */
  async savedText(path: string): Promise<string> {
    await this.saveAll();
    return readFileSync(join(this.folder, path), 'utf8');
  }

  async screenshot(path: string): Promise<void> {
    mkdirSync(dirname(path), { recursive: true });
    await this.page.screenshot({ path });
  }

  /** For an `afterEach`: leaves a picture of a failed test in `out/failures`. */
  async recordFailure(test?: { title: string; state?: string }): Promise<void> {
    if (test?.state !== 'failed') return;
    await this.screenshot(join(ROOT, 'out', 'failures', `${test.title.replace(/\W+/g, '-')}.png`));
  }

  private get input(): Locator {
    return this.page.locator('.quick-input-box input');
  }

  private entry(label: string | RegExp): Locator {
    const exactly = typeof label === 'string' ? label.replace(/[^\w\s]/g, '\\$&') : undefined;
    const hasText = exactly ? new RegExp(`^\\s*${exactly}$`) : label;
    return this.page.locator('.quick-input-list .label-name', { hasText }).filter({ visible: true }).first();
  }

  /** Starts again if the palette closes before the click, as it does when an editor takes the focus late. */
  private choose(query: string, label: string | RegExp): Promise<void> {
    return eventually(async () => {
      await this.page.keyboard.press('F1');
      await this.input.fill(query, { timeout: RETRY_MS });
      const entry = this.entry(label);
      await entry.click({ timeout: RETRY_MS, noWaitAfter: true }).catch(async (error: unknown) => {
        await this.page.keyboard.press('Escape');
        throw error;
      });
    });
  }
}
