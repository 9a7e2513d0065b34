import { simulationJson } from '../../../runtime';
import { noteAnchoring, noteMissingChannels, withPlan, type PlanFlags } from '../open-plan';
import { simulationText } from '../output/simulation-text';
import { printJson, printLines, terminalControl } from '../terminal';

export function run(path: string, flags: PlanFlags & { uplink: boolean; json?: boolean }): Promise<void> {
  return withPlan(path, flags, ({ session }) => {
    noteMissingChannels(path, session);
    const simulation = session.simulate({ uplink: flags.uplink }, terminalControl());
    noteAnchoring(path, session, simulation.measured);
    return flags.json
      ? printJson(simulationJson(session, simulation))
      : printLines(simulationText(simulation));
  });
}
