// From a map as a user names it, on the command line or to the library, to the request for it.
import { InputError, UsageError } from '../../base';
import { LOAD_METRICS } from '../../plan/defaults';
import type { Plan } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import { radiosOf, servedBands } from '../../plan/radios';
import { MAP_KINDS, MAPS, sceneOf, takes, type FrameRequest, type LayerRequest } from '../../present/maps';
import type { Session } from '../../runtime/session';
import type { RenderInput } from '../published';

export interface MapChoice extends Omit<RenderInput, 'width' | 'png'> {
  pixels?: boolean;
  graph?: boolean;
  readings?: boolean;
  /** A line, from 1. */
  requirement?: number;
}

/** Refuses options that clash in any plan. `spelt` gives an option's name as the caller writes it. */
export function checkMapChoice(choice: MapChoice, spelt: (option: string) => string): void {
  for (const option of ['channel', 'radio'] as const) {
    if (choice[option] === undefined || takes(choice.map ?? 'sinr', option)) continue;
    const kinds = MAP_KINDS.filter((kind) => takes(kind, option));
    throw new UsageError(`${spelt(option)} goes with these maps: ${kinds.join(', ')}.`);
  }
  if (choice.channel && choice.radio)
    throw new UsageError(`Give ${spelt('channel')} or ${spelt('radio')}, not both.`);
}

/** The warnings say why a map is blank, or not the one asked for. */
export function chosenMap(
  session: Session,
  choice: MapChoice,
): { request: FrameRequest; warnings: string[] } {
  const { plan } = session;
  const { map: kind = 'sinr', channel, radio, pixels, graph, readings: survey } = choice;
  const row = MAPS[kind];
  if ((survey || row.needs === 'survey') && !session.hasSurvey) {
    throw new InputError(
      plan.surveys.length > 0
        ? 'The survey has no reading to draw. Mend what its warnings name.'
        : 'The plan names no survey. Add a line such as: survey "walk.csv"',
    );
  }
  const refusal = row.refusal?.(plan);
  if (refusal) throw new InputError(refusal);
  const requirement = plan.requirements.find(({ line }) => line + 1 === choice.requirement);
  if (choice.requirement !== undefined && !requirement) {
    throw new UsageError(
      `Line ${choice.requirement} of the plan holds no requirement. \`wilde check\` lists their lines.`,
    );
  }
  if (pixels && (row.needs === 'load' || (requirement && LOAD_METRICS.includes(requirement.metric))))
    throw new UsageError('Throughput and airtime are worked out for cells. Leave out --pixels.');
  const named = radiosOf(plan).find((each) => each.radio.name === radio);
  if (radio !== undefined && !named)
    throw new UsageError(`The plan has no radio "${radio}". \`wilde simulate\` lists their names.`);
  const tuned = radiosOf(plan).find(
    (each) => !each.accessPoint.neighbour && channel !== undefined && each.radio.channel === channel,
  );
  const band =
    named?.radio.band ??
    bandToDraw(plan, choice.band ?? requirement?.band ?? tuned?.radio.band ?? row.usualBand?.(plan));
  const floor =
    choice.floor === undefined && named ? named.accessPoint.floor : floorNamed(plan, choice.floor);

  const inUse = sceneOf(plan, 0).channels[band];
  const layers: LayerRequest[] =
    channel === 'all' ? inUse.map((each) => ({ kind, channel: each })) : [{ kind, channel, radio }];
  const warnings: string[] = [];
  if (choice.band && choice.band !== band)
    warnings.push(`The radio "${radio}" is at ${band}, so that band is drawn.`);
  if (typeof channel === 'number' && !inUse.includes(channel))
    warnings.push(`No radio at ${band} uses channel ${channel}, so the map is blank.`);
  const warning = row.warning?.(plan, band);
  if (warning) warnings.push(warning);
  return {
    request: { floor, band, layers, pixels, graph, survey, requirement: requirement?.line },
    warnings,
  };
}

/** An index into `Plan.floors`. */
export function floorNamed({ floors }: Plan, name?: string): number {
  if (name === undefined) return 0;
  const names = floors.map((floor) => floor.name);
  const folded = (text: string): string => text.normalize().toLowerCase();
  const index = names.includes(name) ? names.indexOf(name) : names.map(folded).indexOf(folded(name));
  if (index >= 0) return index;
  throw new UsageError(
    `The plan has no floor "${name}". It has ${names.map((each) => `"${each}"`).join(', ')}.`,
  );
}

export function bandToDraw(plan: Plan, asked?: Band): Band {
  const served = servedBands(plan);
  if (asked === undefined || served.includes(asked)) return asked ?? served[0] ?? BANDS[0];
  throw new UsageError(`The plan has no radio of its own at ${asked}.`);
}
