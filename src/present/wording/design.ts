// A design in the words that the editor and the command share.
import { counted } from '../../base';
import type { Design, DesignFailure } from '../../operations/design';
import type { RequirementResult, Simulation } from '../../operations/figures';
import { isDirectional, patternOf } from '../../plan/antennas';
import { spotAt } from '../../plan/mounting-places';
import type { AccessPoint, Plan } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { modelNamed, ourAccessPoints, ourRadios } from '../../plan/radios';
import type { DesignOptions, Gap, Placement } from '../../search';
import {
  formatArea,
  formatBand,
  formatMargin,
  formatMbps,
  formatNumber,
  formatPlace,
  formatShare,
  formatUsers,
  receiverName,
} from '../format';
import { paragraphs, table, type Column } from '../table';
import { gapReasonText } from './gaps';
import { requirementsText } from './requirements';

const MOST_DARK_ROOMS = 5;

/** Such as "18 access points; 14 would pass on paper." */
export function headlineOf(
  plan: Plan,
  { change, atLeast, isBounded, forCapacity, onPaper, servesUsers }: Placement,
  { met, keepsMargin }: Pick<Design, 'met' | 'keepsMargin'>,
): string {
  const { length } = change.added;
  if (length === 0 && met && keepsMargin && servesUsers) return 'No further access point is needed.';
  const staying = ourAccessPoints(plan).length - change.removed.length;
  const ofCapacity =
    met && forCapacity > 0 ? `, ${forCapacity < length ? `${forCapacity} of them ` : ''}for capacity` : '';
  const count = counted(length, staying > 0 ? 'more access point' : 'access point') + ofCapacity;
  const bound = `${count}; ${atLeast === 0 ? 'none is' : `at least ${atLeast} ${atLeast === 1 ? 'is' : 'are'}`} needed.`;
  if (!met) return isBounded && atLeast > length ? bound : `${count}; the requirements are not met.`;
  if (!servesUsers) return `${count}; the requirements pass, but users go short.`;
  if (onPaper !== undefined && onPaper < length) {
    const cost = onPaper > 0 ? `${onPaper} would pass on paper` : 'the plan passes on paper without';
    return `${count}${keepsMargin ? '' : ', short of the full margin'}; ${cost}.`;
  }
  if (!keepsMargin) return `${count}; the requirements pass, but not with the full margin.`;
  if (onPaper !== undefined) return `${count}; the margin costs none.`;
  // The lower bound mostly ignores airtime, so it is left out where capacity decided the count.
  return isBounded && forCapacity === 0 ? bound : `${count}.`;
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
  const requirement = assumed.requirements.find(({ metric }) => metric === 'signal');
  const forUsers = assumed.requirements.flatMap(({ metric, threshold, share }) => {
    if (metric === 'airtime') return `no channel over ${100 * threshold}% busy`;
    if (metric === 'throughput') return `${formatMbps(threshold)} for ${100 * share}% of them`;
    return metric === 'users' ? `at most ${threshold} on a radio` : [];
  });
  const short = after.users?.short ?? 0;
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
  const isOneMore = options.places?.length === 1 && !options.without;
  return [
    ...(isOneMore ? [] : marginNotes(placement, options, after.requirements)),
    darkNote(plan, placement),
    isSearch && spotsNote(plan, placement),
    assumed.model &&
      `The plan had no model, so it gets one: ${new Intl.ListFormat('en-GB').format(radios ?? [])}.`,
    requirement?.band &&
      `The plan named no signal level, so it now requires the usual one: ${formatNumber(requirement.threshold)} dBm${plan.receiver.lossDb ? ` at ${receiverName(plan.receiver)}` : ''} over ${100 * requirement.share}% at ${formatBand(requirement.band)}.`,
    forUsers.length > 0 && `For its users, it now requires ${new Intl.ListFormat('en-GB').format(forUsers)}.`,
    short > 0 && `${formatUsers(short)} would get less than their demand, or no service.`,
    placement.hopeless && gapReasonText(plan, placement.hopeless),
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
      `${options.margin === 0 ? 'At' : 'With the margin, at'} least ${atLeast} are needed, as proven for the ${counted(candidates, 'place')} that were tried.`,
  ].filter((note) => typeof note === 'string');
}

/** One for each requirement that passes without the full margin. */
function marginNotes(
  { thin, interrupted }: Placement,
  { count, places, margin, onlySpots }: DesignOptions,
  results: RequirementResult[],
): string[] {
  const isBest = count === undefined && !places && !interrupted;
  const remedy = onlySpots ? 'No further spot would help much.' : 'No further access point would help much.';
  return results.flatMap(({ demand, band, isAtRisk, onSite }, index) => {
    const share = thin.find(({ requirement }) => requirement === index)?.share;
    const facts = [
      share !== undefined && `has its margin over only ${formatShare(share)}`,
      isAtRisk && `is at risk: ${onSite}`,
    ].filter(Boolean);
    if (facts.length === 0) return [];
    const isLimit = isBest && (share !== undefined || margin === undefined);
    return `${demand}${band ? ` at ${formatBand(band)}` : ''} ${facts.join(', and ')}.${isLimit ? ` ${remedy}` : ''}`;
  });
}

/** Which of the cables that are there the network uses. */
function spotsNote(plan: Plan, { change: { added, removed } }: Placement): string | false {
  const staying = ourAccessPoints(plan).filter(({ line }) => !removed.includes(line));
  const used = new Set([...staying, ...added].map((accessPoint) => spotAt(plan, accessPoint)));
  const [kept, spare] = [true, false].map((isUsed) =>
    plan.spots.flatMap((spot) => (used.has(spot) === isUsed ? spot.name : [])),
  );
  const cables = added.filter((accessPoint) => !spotAt(plan, accessPoint)).length;
  const sentences = [
    kept.length > 0 && `Spots to keep: ${kept.join(', ')}.`,
    spare.length > 0 && `Spots not needed: ${spare.join(', ')}.`,
    cables > 0 && `${counted(cables, 'access point')} ${cables === 1 ? 'needs' : 'need'} a new cable.`,
  ];
  return plan.spots.length > 0 && sentences.filter(Boolean).join(' ');
}

function darkNote(plan: Plan, { dark }: Placement): string | false {
  const named = dark.slice(0, MOST_DARK_ROOMS).map((room) => holeText(plan, room));
  if (dark.length > named.length) named.push(counted(dark.length - named.length, 'smaller room'));
  return dark.length > 0 && `Mostly dark, since no free place reaches there: ${named.join('; ')}.`;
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
      reason: gapReasonText(plan, reason),
      holes: holes.map((hole) => ({ ...hole, text: holeText(plan, hole) })),
    };
  });
}

function holeText({ units, floors }: Plan, { areaM2, room, floor, at }: Gap['holes'][number]): string {
  return [
    formatArea(areaM2, units, areaM2 < 10 ? 'fine' : 'whole'),
    room !== undefined && `in ${room}`,
    `around (${formatPlace(at, units)})`,
    floors.length > 1 && `on ${floors[floor].name}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function designText({ floors, units }: Plan, design: Design): string[] {
  const { headline, notes, change, ladder, placed, after, failures } = design;
  const accessPoints = table(change?.added ?? [], [
    ['Access point', ({ name }) => name, 'left'],
    ['Floor', ({ floor }) => (floors.length > 1 ? floors[floor].name : ''), 'left'],
    [`Place ${units}`, ({ at }) => formatPlace(at, units)],
    ...BANDS.map((band): Column<AccessPoint> => [
      band,
      ({ radios }) =>
        radios
          .flatMap((radio) => (radio.band !== band ? [] : radio.off ? 'off' : String(radio.channel)))
          .join(', '),
    ]),
  ]);
  const counts = table(ladder, [
    ['', ({ met, passes }) => (met ? 'pass' : passes ? 'on paper' : 'FAIL'), 'left'],
    ['Count', ({ places }) => String(places.length)],
    ['Coverage', ({ coverage }) => formatShare(coverage)],
    ['Airtime', ({ airtime }) => (airtime === undefined ? '' : formatShare(airtime))],
    ['Spare dB', ({ marginDb }) => (marginDb === undefined ? '' : formatMargin(marginDb))],
    ['', ({ places }) => (places.length === placed.length ? 'this design' : ''), 'left'],
  ]);
  return paragraphs(
    accessPoints,
    counts.length > 0 ? ['With another --count, and the same margin', ...counts] : [],
    requirementsText(after.requirements),
    ...failures.map(({ summary, reason, holes }) => [
      summary,
      reason,
      ...holes.map(({ text }) => `  ${text}`),
    ]),
    notes,
    [headline],
  );
}
