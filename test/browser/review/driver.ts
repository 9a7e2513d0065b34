import { eventually } from '../../eventually';
import type { Workbench } from '../harness/workbench';
import { MapDriver } from '../preview/map';

/** A review. Places are those that the plan will have, or on a picture without a scale, pixels from its lower left. */
export class ReviewDriver extends MapDriver {
  /** It opens in whichever group is active, so a preview may stay in sight. The review is the newer frame. */
  constructor(workbench: Workbench) {
    super(workbench, -1);
  }

  /** It may open where a preview was, and then the frame is another. */
  override async settled(): Promise<void> {
    await eventually(() => this.frame.locator('.review .map').waitFor({ timeout: 2000 }));
    await super.settled();
  }

  async fill(label: string, text: string): Promise<void> {
    await this.frame.getByLabel(label, { exact: true }).fill(text);
    await this.workbench.page.keyboard.press('Enter');
  }

  checkbox(name: string) {
    return this.frame.getByRole('checkbox', { name, exact: true });
  }

  async tick(name: string): Promise<void> {
    await this.checkbox(name).click();
    await this.settled();
  }

  async accept(label: string): Promise<void> {
    await this.settled();
    await this.button(label).click();
  }

  async closed(): Promise<void> {
    await this.workbench.page
      .locator('.tab', { hasText: /^(Import|Walls of) / })
      .waitFor({ state: 'detached' });
  }
}
