import { UsageError } from '../../../base/input-error';
import { METRES_PER } from '../../../base/length-units';
import { floorNamed } from '../../../runtime';
import { faultIn, readBytes, readStandardInput } from '../../files';
import { amendSurvey } from '../amend-survey';
import { report } from '../failure';
import { noteSurvey, readPlan, withPlan } from '../open-plan';
import { terminalControl } from '../terminal';

export interface ScanFlags {
  /** In the plan's units. */
  at: [number, number];
  floor?: string;
  allow?: string[];
}

export function run(
  path: string,
  source = '-',
  { at: [x, y], floor: floorName, allow }: ScanFlags,
): Promise<void> {
  if (source === '-' && process.stdin.isTTY)
    throw new UsageError(
      'Name a file with the output of a scan, or pipe that in. `wilde scan --help` has the commands.',
    );
  return withPlan(path, { quiet: true, startsSurvey: true, allow }, async (open) => {
    const { floors, units } = open.session.plan;
    if (floors.length > 1 && floorName === undefined)
      throw new UsageError(`Name the floor, as in --floor "${floors[0].name}".`);
    const floor = floorNamed(open.session.plan, floorName);
    const name = source === '-' ? 'standard input' : source;
    const scan = await (source === '-' ? readStandardInput() : readBytes(source));
    const at = { x: x * METRES_PER[units], y: y * METRES_PER[units] };
    await amendSurvey(open, { kind: 'addScan', scan, floor, at }, name).catch((error: unknown) => {
      throw faultIn(name, error);
    });

    const { session, problems } = await readPlan(path, { allow });
    const known = new Set(open.problems.map(({ message }) => message));
    for (const problem of problems.filter(({ message }) => !known.has(message)))
      report(problem.severity, problem.message, { file: path, line: problem.line });
    noteSurvey(path, session);
    const [likeliest] = session.networks(terminalControl()).filter(({ guess }) => guess);
    if (likeliest) {
      const heard = likeliest.ssids[0] ?? likeliest.addresses[0] ?? `channel ${likeliest.channel}`;
      report(
        'note',
        `"${heard}" seems to be your "${likeliest.guess}". \`wilde survey\` lists the networks, and marks yours.`,
      );
    }
  });
}
