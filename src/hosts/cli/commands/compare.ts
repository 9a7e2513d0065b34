import { UsageError } from '../../../base/input-error';
import { bandToDraw, floorNamed, runJobHere, type CompareOptions } from '../../../runtime';
import type { Band } from '../../../plan/radio-terms';
import type { BandComparison, Spread } from '../../../search';
import { noteMissingChannels, withPlan, type PlanFlags } from '../open-plan';
import { paragraphs, table } from '../output/table';
import { checkPictureName, savePicture } from '../pictures';
import { printJson, printLines, terminalControl } from '../terminal';

interface Flags extends PlanFlags, CompareOptions {
  output?: string;
  floor?: string;
  band?: Band;
  json?: boolean;
}

export function run(path: string, flags: Flags): Promise<void> {
  const { runs, seed, output } = flags;
  if (output !== undefined) checkPictureName(output);
  else if (flags.floor ?? flags.band)
    throw new UsageError('--floor and --band choose what -o draws. Add -o.');
  return withPlan(path, flags, async (open) => {
    const { plan } = open.session;
    const [floor, band] = [floorNamed(plan, flags.floor), bandToDraw(plan, flags.band)];
    noteMissingChannels(path, open.session);
    const control = terminalControl();
    const bands = await open.session.compare({ runs, seed }, control, runJobHere(control));

    if (flags.json) await printJson({ runs, carrierSense: plan.carrierSenseDbm, bands });
    else if (bands.length === 0) await printLines(['The plan has no access point.']);
    else await printLines(paragraphs(...bands.map((each) => comparisonText(each, plan.carrierSenseDbm))));
    if (output === undefined) return;

    const rows = bands.find((each) => each.band === band)?.rows ?? [];
    const figures = rows.filter(({ method }) => method === 'reference' || method === 'qos');
    const layers = figures.map(({ best }) => ({ kind: 'sinr' as const, channels: best }));
    await savePicture(
      output,
      open,
      { request: { floor, band, layers }, titles: figures.map(({ label }) => label) },
      control,
    );
  });
}

function comparisonText({ band, rows }: BandComparison, carrierSenseDbm: number): string[] {
  const spread = ({ mean, deviation }: Spread, runs: number, unit: '%' | ''): string => {
    const [middle, width] = [mean, deviation].map((value) => (unit ? 100 * value : value).toFixed(1));
    return (middle + unit).padStart(unit ? 6 : 5) + (runs > 1 ? ` ± ${width}` : '');
  };
  return [
    `${band}, carrier sense at ${carrierSenseDbm} dBm (mean ± standard deviation)`,
    ...table(rows, [
      ['Channels', ({ label }) => label, 'left'],
      ['Runs', ({ runs }) => String(runs)],
      ['C_ref', ({ referenceCost, runs }) => spread(referenceCost, runs, ''), 'left'],
      ['Jammed (C_QoS)', ({ jammed, runs }) => spread(jammed, runs, '%'), 'left'],
      ['SINR > 10 dB', ({ sinrAbove10, runs }) => spread(sinrAbove10, runs, '%'), 'left'],
      ['Throughput lost', ({ throughputLoss, runs }) => spread(throughputLoss, runs, '%'), 'left'],
      ['', ({ provenOptimal }) => (provenOptimal ? "proven optimal by the plan's criterion" : ''), 'left'],
    ]),
  ];
}
