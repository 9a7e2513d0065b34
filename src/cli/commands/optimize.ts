import type { Optimization, OptimizeOptions } from '../../engine';
import { UsageError } from '../failure';
import { withPlan, type PlanFlags } from '../open-plan';
import { optimizationText } from '../output/optimization-text';
import { figuresJson, simulationJson } from '../output/simulation-json';
import { deliver, inAnotherThread, type SearchFlags } from '../searching';
import { terminalControl } from '../terminal';

type Flags = PlanFlags & OptimizeOptions & SearchFlags;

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
      lines: optimizationText(result),
      json: (written: boolean) => optimizationJson(result, written),
    };
    await deliver(open, result, flags, output, {
      result: 'plan',
      change: tune?.length ? 'these settings' : 'these channels',
    });
  });
}

function optimizationJson(
  { before, after, bands, retuned, nonOverlapping, interrupted, warnings, advice }: Optimization,
  written: boolean,
): object {
  return {
    ...simulationJson(after, (index) => ({
      provenOptimal: bands[index].provenOptimal,
      before: figuresJson(before.bands[index]),
      capacity: bands[index].capacity,
    })),
    changes: retuned.map((change) => ({
      radio: change.radio,
      from: change.previous ?? null,
      to: change.channel ?? null,
      width: change.widthMhz && { from: change.previousWidthMhz, to: change.widthMhz },
      power:
        change.powerDbm === undefined ? undefined : { from: change.previousPowerDbm, to: change.powerDbm },
      off: change.off,
    })),
    nonOverlapping: nonOverlapping && simulationJson(nonOverlapping.after),
    interrupted,
    warnings,
    advice: [...(nonOverlapping ? [nonOverlapping.summary] : []), ...advice],
    written,
  };
}
