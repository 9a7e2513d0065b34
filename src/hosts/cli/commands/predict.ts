import { faultIn, readTextFile } from '../../files';
import { writePointList } from '../../../formats';
import { report } from '../failure';
import { noteAnchoring, withPlan, type PlanFlags } from '../open-plan';
import { refuseToOverwrite, save } from '../save';
import { terminalControl } from '../terminal';

export async function run(
  path: string,
  { points: file, output, allow }: { points: string } & PlanFlags,
): Promise<void> {
  await refuseToOverwrite(output, file);
  await withPlan(path, { output, allow }, async ({ session }) => {
    const { text, warnings } = await readTextFile(file);
    const list = await session.readPoints(text).catch((error: unknown) => {
      throw faultIn(file, error);
    });
    for (const { message, line } of [...warnings, ...list.warnings])
      report('warning', message, { file, line });

    const levelsDbm = session.predict(list.points, terminalControl());
    noteAnchoring(path, session, session.measured(terminalControl()));
    const outside = list.points.filter((_, index) => Number.isNaN(levelsDbm[index]));
    if (outside.length > 0) {
      const which = outside.length > 1 ? `This point and ${outside.length - 1} more lie` : 'This point lies';
      const message = `${which} outside the simulated area, so predicted_dbm is left empty. Check the units, or widen the outline.`;
      report('warning', message, { file, line: outside[0].line });
    }
    await save(output, writePointList(list, levelsDbm));
  });
}
