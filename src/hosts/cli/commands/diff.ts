import { UsageError } from '../../../base/input-error';
import { mostChangedFloor } from '../../../diff';
import { bandToDraw, chosenMap, comparisonJson, Engine, summaryOf } from '../../../runtime';
import { inFile } from '../../files';
import type { ChangeKind, ChangeSummary } from '../../../present/maps';
import type { Band } from '../../../plan/radio-terms';
import { servedBands } from '../../../plan/radios';
import { withPlan } from '../open-plan';
import { paragraphs, table } from '../output/table';
import { checkPictureName, savePicture } from '../pictures';
import { printJson, printLines, terminalControl } from '../terminal';

export interface DiffFlags {
  output?: string;
  map?: ChangeKind;
  floor?: string;
  band?: Band;
  json?: boolean;
  allow?: string[];
}

export function run(oldPath: string, newPath: string, flags: DiffFlags): Promise<void> {
  const { output, allow, map: kind = 'sinr' } = flags;
  if (output !== undefined) checkPictureName(output);
  else if (flags.map ?? flags.floor ?? flags.band)
    throw new UsageError('--map, --floor and --band choose what -o draws. Add -o.');
  // In one engine, what the two have in common is solved once.
  const engine = new Engine();
  return withPlan(oldPath, { output, allow, engine, elseBeside: newPath }, ({ session: earlier }) =>
    withPlan(newPath, { output, allow, engine }, async (open) => {
      const { session } = open;
      const baseline = await session.since(earlier);
      const floor = flags.floor ?? mostChangedFloor(session.plan, baseline.differences);
      const { request } = chosenMap(session, { map: flags.map, floor });
      // A band that was switched off has a change worth seeing.
      if (flags.band && !servedBands(earlier.plan).includes(flags.band)) bandToDraw(session.plan, flags.band);
      const control = terminalControl();
      // Solved first and by itself, so that a fault names the right file.
      inFile(oldPath, () => earlier.requirements(control));
      const comparison = session.comparison(baseline, control);
      if (flags.json) await printJson(comparisonJson(earlier, session, comparison));
      else await printLines(summaryText(summaryOf(comparison)));
      if (output === undefined) return;
      const band =
        flags.band ?? session.mostChangedBand(baseline, kind, request.floor, control) ?? request.band;
      const layers = [{ kind, change: true }];
      await savePicture(output, open, { request: { ...request, band, layers }, baseline }, control);
    }),
  );
}

function summaryText({ headline, notes, changes, figures, requirements }: ChangeSummary): string[] {
  const lineText = ({ line }: { line?: number }): string => (line === undefined ? '' : String(line + 1));
  return paragraphs(
    [headline, ...notes.map((note) => `Note: ${note}`)],
    table(changes, [
      ['Change', ({ kind }) => kind, 'left'],
      ['Line', lineText],
      ['What', ({ subject }) => subject, 'left'],
      ['', ({ detail }) => detail, 'left'],
    ]),
    table(figures, [
      ['Figure', ({ label }) => label, 'left'],
      ['Before', ({ before }) => before],
      ['After', ({ after }) => after],
      ['', ({ trend }) => trend ?? '', 'left'],
    ]),
    table(requirements, [
      ['', ({ verdict, flipped }) => (flipped ? verdict.toUpperCase() : verdict), 'left'],
      ['Line', lineText],
      ['Requirement', ({ label }) => label, 'left'],
      ['Before', ({ before }) => before, 'left'],
      ['After', ({ after }) => after, 'left'],
    ]),
  );
}
