import { UsageError } from '../../../base/input-error';
import { optimizationJson, type OptimizeOptions } from '../../../runtime';
import { withPlan, type PlanFlags } from '../open-plan';
import { optimizationText } from '../output/optimization-text';
import { deliver, inAnotherThread, type SearchFlags } from '../searching';
import { terminalControl } from '../terminal';

type Flags = PlanFlags & OptimizeOptions & SearchFlags & { details?: boolean };

export function run(path: string, flags: Flags): Promise<void> {
  const { criterion, search, seed, seconds, maxChanges, tune, nonOverlapping, uplink } = flags;
  if (search === 'paper' && maxChanges !== undefined) {
    throw new UsageError(
      "The paper's search cannot limit its changes. Leave out --max-changes or --search paper.",
    );
  }
  if (search === 'paper' && tune?.length)
    throw new UsageError("The paper's search chooses only channels. Leave out --tune or --search paper.");
  return withPlan(path, flags, async (open) => {
    const { session } = open;
    const control = terminalControl();
    const options = { criterion, search, seed, seconds, maxChanges, tune, nonOverlapping, uplink };
    const result = await session.optimize(options, control, inAnotherThread(control));
    const output = {
      lines: optimizationText(result, flags.details),
      json: (written: boolean) => optimizationJson(session, result, written),
    };
    await deliver(open, result, flags, output, {
      result: 'plan',
      change: tune?.length ? 'these settings' : 'these channels',
      orElse: flags.details ? '' : ', or --details for each radio',
    });
  });
}
