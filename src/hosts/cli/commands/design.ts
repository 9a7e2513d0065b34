import { designJson, type DesignOptions } from '../../../runtime';
import { EXIT } from '../failure';
import { withPlan, type PlanFlags } from '../open-plan';
import { designText } from '../output/design-text';
import { deliver, inAnotherThread, type SearchFlags } from '../searching';
import { terminalControl } from '../terminal';

type Flags = PlanFlags & DesignOptions & SearchFlags & { uplink?: boolean };

export function run(path: string, flags: Flags): Promise<void> {
  const { model, count, replace, margin, onlySpots, seed, uplink } = flags;
  return withPlan(path, flags, async (open) => {
    const { session } = open;
    const control = terminalControl();
    const result = await session.design(
      { model, count, replace, margin, onlySpots, seed, uplink },
      control,
      inAnotherThread(control),
    );
    if (!result.met) process.exitCode ??= EXIT.input;
    const output = {
      lines: designText(session.plan, result),
      json: (written: boolean) => designJson(session, result, written),
    };
    await deliver(open, result, flags, output, { result: 'design', change: 'this design' });
  });
}
