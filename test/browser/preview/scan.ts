import type { Workbench } from '../harness/workbench';

/** Through the clipboard, into the card that a click has opened. */
export async function pasteScan(workbench: Workbench, text: string): Promise<void> {
  const { page } = workbench;
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((scan) => navigator.clipboard.writeText(scan), text);
  await workbench.preview().locator('.scan textarea:focus').waitFor();
  await page.keyboard.press('Control+v');
}
