import { eventually } from '../../eventually';
import type { Workbench } from '../harness/workbench';
import { MapDriver } from '../preview/map';

/** A review. Places are in metres from the lower left corner of a sheet that is `widthM` wide. */
export class ReviewDriver extends MapDriver {
  constructor(
    workbench: Workbench,
    private readonly widthM = 1,
  ) {
    super(workbench);
  }

  /** It may open where a preview was, and then the frame is another. */
  override async settled(): Promise<void> {
    await eventually(() => this.frame.locator('.review #stage .map').waitFor({ timeout: 2000 }));
    await super.settled();
  }

  override async view(): Promise<number[]> {
    await this.drawn();
    const [x, y, width, height] = (await this.map.getAttribute('data-paper'))!.split(' ').map(Number);
    return [x, y + height, width / this.widthM];
  }

  async fill(label: string, text: string): Promise<void> {
    await this.frame.getByLabel(label).fill(text);
    await this.workbench.page.keyboard.press('Enter');
  }

  async tick(name: string): Promise<void> {
    await this.frame.getByRole('checkbox', { name, exact: true }).click();
  }

  async accept(label: string): Promise<void> {
    await this.settled();
    await this.button(label).click();
  }
}
