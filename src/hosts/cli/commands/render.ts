import { checkMapChoice, chosenMap, type MapChoice } from '../../../runtime';
import { report } from '../failure';
import { noteMissingChannels, withPlan } from '../open-plan';
import { checkPictureName, savePicture } from '../pictures';
import { terminalControl } from '../terminal';

interface Flags extends MapChoice {
  output: string;
  hatch: boolean;
  width: number;
}

export function run(path: string, flags: Flags): Promise<void> {
  checkPictureName(flags.output);
  checkMapChoice(flags, (option) => `--${option}`);
  return withPlan(path, flags, async (open) => {
    const { request, warnings } = chosenMap(open.session, flags);
    noteMissingChannels(path, open.session);
    for (const warning of warnings) report('warning', warning);
    const rendering = { request, width: flags.width, overlays: { jammed: flags.hatch } };
    await savePicture(flags.output, open, rendering, terminalControl());
  });
}
