import type { Design, DesignOptions } from '../../engine';
import type { Location } from '../../plan/plan';
import { EXIT } from '../failure';
import { noteMissingReceiver, withPlan, type PlanFlags } from '../open-plan';
import { designText } from '../output/design-text';
import { simulationJson } from '../output/simulation-json';
import { deliver, inAnotherThread, type SearchFlags } from '../searching';
import { terminalControl } from '../terminal';

type Flags = PlanFlags & DesignOptions & SearchFlags & { uplink?: boolean };

export function run(path: string, flags: Flags): Promise<void> {
  const { model, count, replace, seed, uplink } = flags;
  return withPlan(path, flags, async (open) => {
    const { session } = open;
    noteMissingReceiver(path, session);
    const control = terminalControl();
    const result = await session.design(
      { model, count, replace, seed, uplink },
      control,
      inAnotherThread(control),
    );
    if (!result.met) process.exitCode ??= EXIT.input;
    const output = {
      lines: designText(session.plan, result),
      json: (written: boolean) => designJson(result, written),
    };
    await deliver(open, result, flags, output, { result: 'design', change: 'this design' });
  });
}

function designJson(design: Design, written: boolean): object {
  const { after, placed, atLeast, met, model, candidates, ladder, failures, notes, interrupted } = design;
  const placeJson = ({ floor, at: { x, y } }: Location): object => ({
    floor: after.floors[floor].name,
    x,
    y,
  });
  return {
    ...simulationJson(after),
    placed: placed.map((each) => ({ name: each.name, ...placeJson(each) })),
    atLeast,
    met,
    model,
    candidates,
    counts: ladder.map(({ places, coverage, marginDb, airtime, met }) => ({
      count: places.length,
      coverage,
      marginDb: marginDb ?? null,
      airtime,
      met,
    })),
    failures: failures.map(({ line, band, reason, holes }) => ({
      line: line + 1,
      band: band ?? null,
      reason,
      places: holes.map((hole) => ({ ...placeJson(hole), area: hole.areaM2, room: hole.room ?? null })),
    })),
    notes,
    interrupted,
    written,
  };
}
