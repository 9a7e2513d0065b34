// `npm run record`: goes through the tutorial in the real VS Code, for the README's animation and the manual's pictures.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { parsePlan } from '../../src/language';
import { distance } from '../../src/plan/geometry';
import type { Plan, Point } from '../../src/plan/plan';
import { radiosOf } from '../../src/plan/radios';
import { launch } from '../../test/browser/harness/launch';
import { packagedVsix } from '../../test/browser/harness/packaged';
import type { Workbench } from '../../test/browser/harness/workbench';
import { MapDriver } from '../../test/browser/preview/map';
import { pasteScan } from '../../test/browser/preview/scan';
import { ReviewDriver } from '../../test/browser/review/driver';
import { build, findProgram, main, ROOT, run } from '../programs';
import { Camera } from './camera';

const PLAN = 'plan.wlan';

class Story {
  private readonly preview: MapDriver;
  readonly camera: Camera;

  constructor(private readonly workbench: Workbench) {
    this.preview = new MapDriver(workbench);
    this.camera = new Camera(workbench.page);
  }

  async bringTheBuilding(): Promise<void> {
    const { workbench, preview, camera } = this;
    const review = new ReviewDriver(workbench);
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    await workbench.command('WILDE: New Plan');
    await workbench.pick('Empty floor');
    await preview.settled('empty');
    // The map gets more room than the text.
    const { mouse } = workbench.page;
    await mouse.move(640, 400);
    await mouse.down();
    await mouse.move(480, 400, { steps: 4 });
    await mouse.up();
    await camera.caption('1. Bring the building');
    await this.rest(1.5);
    await camera.click(preview.button('Bring the building'));
    await workbench.answer('Import a', join(workbench.folder, 'studio.svg'));
    await review.settled();
    await camera.hold(1.2);
    await review.fill('Width of the whole picture', '40');
    await review.settled();
    await camera.hold(1.5);
    await camera.still('review', this.pane);
    await camera.click(review.button('Add the Floor'));
    await workbench.notification('Imported').waitFor();
  }

  async sayWhatYouNeed(): Promise<void> {
    await this.camera.caption('2. Say what you need');
    await this.workbench.goTo(1, 7);
    await this.workbench.page.keyboard.press('Shift+End');
    await this.workbench.page.keyboard.insertText('Design studio"');
    await this.rest(0.8);
    await this.camera.click(this.preview.frame.getByLabel('How many users'));
    for (const digit of '120') {
      await this.workbench.page.keyboard.type(digit, { delay: 100 });
      await this.camera.hold(0.4);
    }
  }

  async design(): Promise<void> {
    const { workbench, preview, camera } = this;
    await camera.caption('3. Design');
    await camera.click(preview.button(/^Design$/));
    await workbench.notification(/\d access points/).waitFor();
    await preview.settled();
    await workbench.goTo(1);
    await workbench.page.keyboard.press('ControlOrMeta+End');
    await this.rest(2);
    await camera.still('design', this.pane);
    await preview.button(/^Close$/).click();
    await preview.pick('Map', 'Signal');
    await preview.button(/^Fit/).click();
    await this.rest(1.5);
    await preview.hover([12, 8]);
    await preview.shows('.readout', /Best server/);
    await camera.still('reading', this.pane);
    await workbench.page.locator(`.tab[data-resource-name="${PLAN}"]`).click();
    await workbench.command('File: Save');
    await workbench.page.locator('.tab.dirty').waitFor({ state: 'detached' });
  }

  async checkOnSite(): Promise<void> {
    const { workbench, preview, camera } = this;
    const plan = await this.savedPlan();
    await camera.caption('4. Check on site');
    await camera.click(preview.button(/^Scan/));
    await preview.click([8, 7]);
    await preview.shows('.scan code', /\w/);
    await camera.hold(1.5);
    await pasteScan(workbench, madeUpScan(plan, { x: 8, y: 7 }));
    await preview.button(/^Mark/).waitFor();
    await preview.settled();
    await camera.click(preview.button(/^Mark/));
    await this.rest(1.2);
    await preview.click([33, 20]);
    await camera.hold(0.6);
    await camera.still('scanning', this.pane);
    await pasteScan(workbench, madeUpScan(plan, { x: 33, y: 20 }));
    await preview.frame.locator('.scan').waitFor({ state: 'detached' });
    await this.rest(1.2);
    await preview.button(/^Done/).click();
  }

  async handOver(): Promise<void> {
    const { workbench, preview, camera } = this;
    const [{ at }] = (await this.savedPlan()).accessPoints;
    const author = ['-c', 'user.name=WILDE', '-c', 'user.email=', '-c', 'commit.gpgsign=false'];
    run('git', ['add', '--all'], { cwd: workbench.folder });
    run('git', [...author, 'commit', '--quiet', '--message', 'Design the studio'], { cwd: workbench.folder });
    await workbench.command('WILDE: Compare with Last Commit');
    await preview.shows('.changes', /No change/);
    await camera.caption('5. Hand over: review each change, and export a report');
    const along = (part: number): [number, number] => [at.x + part * (16 - at.x), at.y + part * (13 - at.y)];
    await preview.hover(along(0));
    await workbench.page.mouse.down();
    for (const part of [0.2, 0.4, 0.6, 0.8, 1]) {
      await preview.hover(along(part), 2);
      await workbench.page.waitForTimeout(1500);
      await camera.hold(0.25);
    }
    await workbench.page.mouse.up();
    await workbench.page.keyboard.press('Escape');
    await preview.frame.getByRole('tab', { name: 'Changes' }).click();
    await this.rest(2.5);
    await camera.still('changes', this.pane);
    await workbench.goTo(1);
    await workbench.command('File: Revert File');
    await preview.button(/^Stop comparing/).click();
    await workbench.command('WILDE: Export Report');
    await workbench.answer('Report', join(workbench.folder, 'report.html'));
    await workbench.notification('Saved report.html').getByRole('button', { name: 'Open' }).click();
    await workbench.page.locator('.tab.active', { hasText: 'report.html' }).waitFor();
    await this.rest(3);
  }

  private get pane(): Locator {
    return this.workbench.page.locator('iframe.webview.ready').filter({ visible: true }).last();
  }

  /** A frame once the lenses and the map have caught up, and no message covers them. */
  private async rest(seconds: number): Promise<void> {
    await this.workbench.command('Notifications: Clear All Notifications');
    await this.workbench.page.mouse.move(0, 0);
    await this.workbench.page.waitForTimeout(4000);
    await this.camera.hold(seconds);
  }

  private async savedPlan(): Promise<Plan> {
    return parsePlan(await this.workbench.savedText(PLAN)).plan;
  }
}

/** What `netsh` might print there: our radios, weaker with distance, and one neighbour. */
function madeUpScan(plan: Plan, at: Point): string {
  const ours = radiosOf(plan).map(({ radio, accessPoint }, index) => ({
    name: 'Studio',
    address: `02:00:00:0${index}:${index}0:00`,
    channel: radio.channel,
    levelDbm: (radio.band === '5GHz' ? -42 : -38) - 28 * Math.log10(distance(at, accessPoint.at)),
  }));
  return [...ours, { name: 'Cafe', address: '06:11:11:11:11:00', channel: 6, levelDbm: -92 }]
    .map(({ name, address, channel, levelDbm }, index) => {
      const percent = Math.min(100, Math.round(2 * (levelDbm + 100)));
      return `SSID ${index + 1} : ${name}\n BSSID 1 : ${address}\n Signal : ${percent}%\n Radio type : 802.11ax\n Channel : ${channel}\n`;
    })
    .join('\n');
}

main(async () => {
  if (!findProgram('ffmpeg')) throw new Error('Recording needs ffmpeg on the PATH.');
  build();
  const start = join(ROOT, 'out', 'story-start');
  cpSync(join(ROOT, 'examples', 'studio.svg'), join(start, 'studio.svg'));
  run('git', ['-c', 'init.defaultBranch=main', 'init', '--quiet'], { cwd: start });
  const workbench = await launch({
    copy: start,
    vsix: await packagedVsix(),
    theme: 'dark',
    size: { width: 1280, height: 880 },
    settings: {
      'git.enabled': true,
      'workbench.activityBar.location': 'hidden',
      'breadcrumbs.enabled': false,
    },
  });
  try {
    const story = new Story(workbench);
    await story.bringTheBuilding();
    await story.sayWhatYouNeed();
    await story.design();
    await story.checkOnSite();
    await story.handOver();
    story.camera.writeAnimation('story');
  } catch (error) {
    await workbench.screenshot(join(ROOT, 'out', 'failures', 'story.png'));
    throw error;
  } finally {
    await workbench.close();
  }
});
