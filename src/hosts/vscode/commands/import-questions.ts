import * as vscode from 'vscode';
import { Cancelled } from '../../../base/control';
import { parseWidth } from '../../../formats/import/options';
import type { ImportOptions, Inspection, UnscaledFloor } from '../../../formats/import/types';
import { describeFailure } from '../failures';
import { withoutIcons } from '../wording';

/** Asks what a planning tool's project does not say. Throws `Cancelled` if the user backs out. */
export async function askImportOptions({ unscaledFloors }: Inspection): Promise<ImportOptions> {
  const widths: [string, number][] = [];
  for (const floor of unscaledFloors) widths.push([floor.name, await askWidth(floor)]);
  return widths.length > 0 ? { widthM: Object.fromEntries(widths) } : {};
}

async function askWidth({ name, widthPixels, heightPixels }: UnscaledFloor): Promise<number> {
  const text = await vscode.window.showInputBox({
    title: `Import: Scale of ${withoutIcons(name)}`,
    prompt: `This floor has no scale. How wide is its picture (${widthPixels} × ${heightPixels} pixels) in reality?`,
    placeHolder: 'Such as 40 m or 130 ft',
    ignoreFocusOut: true,
    validateInput(typed) {
      try {
        return void parseWidth(typed);
      } catch (error) {
        return describeFailure(error);
      }
    },
  });
  if (text === undefined) throw new Cancelled();
  return parseWidth(text);
}
