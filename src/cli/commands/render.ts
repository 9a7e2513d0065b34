import { InputError } from '../../base/input-error';
import { LOAD_KINDS, sceneOf, type FrameRequest, type LayerRequest, type MapKind } from '../../maps';
import { LOAD_METRICS } from '../../plan/defaults';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { radiosOf, servedBands } from '../../plan/radios';
import { hasUsers } from '../../plan/users';
import { report, UsageError } from '../failure';
import { noteMissingChannels, withPlan } from '../open-plan';
import { bandToDraw, checkPictureName, floorNamed, savePicture } from '../pictures';
import { terminalControl } from '../terminal';

interface Flags {
  output: string;
  map: MapKind;
  floor?: string;
  band?: Band;
  channel?: number | 'all';
  radio?: string;
  pixels?: boolean;
  hatch: boolean;
  graph?: boolean;
  readings?: boolean;
  /** A line, from 1. */
  requirement?: number;
  width: number;
}

const MAPS_WITH: Record<'channel' | 'radio', MapKind[]> = {
  channel: ['sinr', 'signal', 'uplink'],
  radio: ['signal', 'survey-error'],
};

export function run(path: string, flags: Flags): Promise<void> {
  checkPictureName(flags.output);
  for (const flag of ['channel', 'radio'] as const) {
    if (flags[flag] === undefined || MAPS_WITH[flag].includes(flags.map)) continue;
    throw new UsageError(`--${flag} goes with these maps: ${MAPS_WITH[flag].join(', ')}.`);
  }
  if (flags.channel && flags.radio) throw new UsageError('Give --channel or --radio, not both.');
  return withPlan(path, flags, async (open) => {
    const { plan, hasSurvey } = open.session;
    if ((flags.readings || flags.map === 'survey-error') && !hasSurvey) {
      throw new InputError(
        plan.surveys.length > 0
          ? 'The survey has no reading to draw. Mend what the warnings above name.'
          : 'The plan names no survey. Add a line such as: survey "walk.csv"',
      );
    }
    if (flags.map === 'uncertainty' && !plan.measurements?.anchors.length)
      throw new InputError(
        'This map needs readings of your own radios, in a line such as: survey "walk.csv" anchored',
      );
    if (flags.map === 'throughput' ? plan.users.length === 0 : flags.map === 'airtime' && !hasUsers(plan))
      throw new InputError('This map needs users. Add a line such as: users 50 demand 2');
    noteMissingChannels(path, plan);
    await savePicture(
      flags.output,
      open,
      { request: requestOf(plan, flags), width: flags.width, overlays: { jammed: flags.hatch } },
      terminalControl(),
    );
  });
}

function requestOf(plan: Plan, flags: Flags): FrameRequest {
  const { pixels, graph, readings: survey } = flags;
  const requirement = plan.requirements.find(({ line }) => line + 1 === flags.requirement);
  if (flags.requirement !== undefined && !requirement) {
    throw new UsageError(
      `Line ${flags.requirement} of the plan holds no requirement. \`wilde check\` lists their lines.`,
    );
  }
  if (
    pixels &&
    (LOAD_KINDS.includes(flags.map) || (requirement && LOAD_METRICS.includes(requirement.metric)))
  )
    throw new UsageError('Throughput and airtime are worked out for cells. Leave out --pixels.');
  const named =
    flags.radio === undefined ? undefined : radiosOf(plan).find(({ radio }) => radio.name === flags.radio);
  if (flags.radio !== undefined && !named) {
    throw new UsageError(`The plan has no radio "${flags.radio}". \`wilde simulate\` lists their names.`);
  }
  const tuned = radiosOf(plan).find(
    ({ radio, accessPoint }) =>
      !accessPoint.neighbour && flags.channel !== undefined && radio.channel === flags.channel,
  );
  // Users take the highest band that they can.
  const busiest = flags.map === 'airtime' ? servedBands(plan).at(-1) : undefined;
  const band =
    named?.radio.band ?? bandToDraw(plan, flags.band ?? requirement?.band ?? tuned?.radio.band ?? busiest);
  const floor = flags.floor === undefined && named ? named.accessPoint.floor : floorNamed(plan, flags.floor);
  return {
    floor,
    band,
    layers: layersOf(plan, band, flags),
    pixels,
    graph,
    survey,
    requirement: requirement?.line,
  };
}

function layersOf(plan: Plan, band: Band, { map: kind, channel, radio }: Flags): LayerRequest[] {
  const inUse = sceneOf(plan, 0).channels[band];
  if (channel === 'all') return inUse.map((each) => ({ kind, channel: each }));
  if (channel !== undefined && !inUse.includes(channel)) {
    report('warning', `No radio at ${band} uses channel ${channel}, so the map is blank.`);
  }
  if (kind === 'uplink' && !plan.clients.some((client) => client.band === band)) {
    report('warning', `The plan has no client at ${band}, so the map is blank.`);
  }
  return [{ kind, channel, radio }];
}
