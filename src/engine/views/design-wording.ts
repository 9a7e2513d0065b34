// A design in the words that the editor and the command share.
import { counted } from '../../base/counted';
import { METRES_PER } from '../../base/length-units';
import { formatBand, formatMbps, formatNumber, formatPlace, formatUsers } from '../../maps/format';
import { isDirectional, patternOf } from '../../plan/antennas';
import { LOAD_METRICS } from '../../plan/defaults';
import type { Plan } from '../../plan/plan';
import { modelNamed, ourAccessPoints, ourRadios } from '../../plan/radios';
import type { DesignOptions, Gap, Placement } from '../../search';
import type { DesignFailure, RequirementResult, Simulation } from '../results';

/** Such as "14 access points; at least 13 are needed." */
export function headlineOf(
  plan: Plan,
  { change, atLeast, isBounded, forCapacity }: Placement,
  met: boolean,
): string {
  const { length } = change.added;
  if (length === 0 && met) return 'No further access point is needed.';
  const staying = ourAccessPoints(plan).length - change.removed.length;
  const count = counted(length, staying > 0 ? 'more access point' : 'access point');
  if (!met && (!isBounded || atLeast <= length)) return `${count}; the requirements are not met.`;
  // The bound knows too little of airtime to be worth giving.
  if (met && forCapacity > 0)
    return `${count}, ${forCapacity < length ? `${forCapacity} of them ` : ''}for capacity.`;
  if (!isBounded) return `${count}.`;
  return `${count}; ${atLeast === 0 ? 'none is' : `at least ${atLeast} ${atLeast === 1 ? 'is' : 'are'}`} needed.`;
}

/** What was assumed, what else was changed, and what the bound rests on. */
export function notesOf(
  plan: Plan,
  placement: Placement,
  options: DesignOptions,
  after: Simulation,
): string[] {
  const { change, model: name, inTheOpen, forCapacity, isBounded, atLeast, candidates } = placement;
  const { assumed, added, removed, channels } = change;
  const model = assumed.model ?? modelNamed(plan, name);
  const radios = model?.radios.map(
    ({ band, powerDbm, widthMhz }) =>
      `${formatBand(band)}${widthMhz > 20 ? ` (${widthMhz} MHz)` : ''} at ${formatNumber(powerDbm, 1)} dBm`,
  );
  const { requirement, receiver, capacity } = assumed;
  const short = (after.users?.short ?? 0) - (after.users?.unserved ?? 0);
  const requiresLoad = after.requirements.some((result) => LOAD_METRICS.includes(result.requirement.metric));
  const hadChannel = new Set(
    ourRadios(plan).flatMap(({ name, channel }) => (channel === undefined ? [] : name)),
  );
  const retuned = channels.filter(({ radio }) => hadChannel.has(radio)).length;
  const off = added.flatMap((each) =>
    each.radios.filter(({ off }, index) => off && !model?.radios[index].off),
  ).length;
  const isAimed = model?.radios.some(({ antenna }) => isDirectional(patternOf(plan, antenna)));
  const isHull = added.some(({ floor }) =>
    plan.floors[floor].structures.every(({ kind }) => kind !== 'outline'),
  );
  const isSearch = !options.places;
  return [
    assumed.model &&
      `The plan had no model, so it gets one: ${new Intl.ListFormat('en-GB').format(radios ?? [])}.`,
    requirement?.band &&
      `The plan named no signal level, so it now requires the usual one: ${formatNumber(requirement.threshold)} dBm${receiver ? ' at a phone' : ''} over ${100 * requirement.share}% at ${formatBand(requirement.band)}.`,
    capacity &&
      `For its users, it now requires: ${capacity.metric === 'airtime' ? `no channel over ${100 * capacity.threshold}% busy` : `${formatMbps(capacity.threshold)} for ${100 * capacity.share}% of them`}.`,
    short >= 0.5 &&
      !requiresLoad &&
      `${formatUsers(short)} would get less than their demand. To design for them too, add a line such as "require airtime 80%".`,
    isSearch && options.model === undefined && plan.models.length > 1 && `The model is "${name}".`,
    options.replace &&
      removed.length > 0 &&
      `${counted(removed.length, 'access point')} without a locked radio ${removed.length === 1 ? 'is' : 'are'} removed.`,
    options.replace &&
      removed.length > 0 &&
      plan.surveys.length > 0 &&
      'The survey is of the old access points, and no longer fits.',
    off > 0 &&
      `${counted(off, 'radio')} at 2.4 GHz would only interfere, and ${off === 1 ? 'is' : 'are'} off.`,
    retuned > 0 &&
      `To lower interference, ${counted(retuned, 'existing radio')} ${retuned === 1 ? 'gets' : 'get'} another channel.`,
    channels.length > retuned &&
      `${counted(channels.length - retuned, 'existing radio')} without a channel ${channels.length - retuned === 1 ? 'gets' : 'get'} one.`,
    isAimed && added.length > 0 && "Every antenna points in the model's direction; no other was tried.",
    isSearch &&
      isHull &&
      'With no outline, all between the outermost walls is served, yards too. Draw one to leave them out.',
    inTheOpen > 0 &&
      `${counted(inTheOpen, 'access point')} may be outdoors, since no place among the walls would do.`,
    isBounded &&
      atLeast > 1 &&
      forCapacity === 0 &&
      `The least number is proven for the ${counted(candidates, 'place')} that were tried.`,
  ].filter((note) => typeof note === 'string');
}

export function failuresOf(plan: Plan, { gaps }: Placement, results: RequirementResult[]): DesignFailure[] {
  return gaps.map(({ requirement, reason, holes }) => {
    const { line, band, demand, outcome } = results[requirement];
    const where = band ? ` at ${formatBand(band)}` : '';
    return {
      line,
      band,
      demand,
      summary: `${demand} fails${where}: ${outcome}.`,
      reason,
      holes: holes.map((hole) => ({ ...hole, text: holeText(plan, hole) })),
    };
  });
}

function holeText({ units, floors }: Plan, { areaM2, room, floor, at }: Gap['holes'][number]): string {
  const area = areaM2 / METRES_PER[units] ** 2;
  return [
    `${formatNumber(area, area < 10 ? 1 : 0)} ${units}²`,
    room !== undefined && `in ${room}`,
    `around (${formatPlace(at, units)})`,
    floors.length > 1 && `on ${floors[floor].name}`,
  ]
    .filter(Boolean)
    .join(' ');
}
