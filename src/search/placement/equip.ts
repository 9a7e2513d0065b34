import { InputError, LIMITS, partOf, saying, sum, type Control } from '../../base';
import { Analysis, withChannels, type RadioChannel, type RequirementResult } from '../../evaluation';
import { INTERFERED } from '../../evaluation/requirements';
import { withOurRadios } from '../../evaluation/with-channels';
import { spotAt } from '../../plan/mounting-places';
import type { AccessPoint, Location, Plan, Radio } from '../../plan/plan';
import { installedRadios, ourRadios } from '../../plan/radios';
import { roomAt } from '../../plan/rooms';
import { optimize } from '../retuning/optimize';
import type { Brief } from './brief';
import { idleRadios } from './idle-radios';
import type { Solver } from './results';

/** Places within this of each other from top to bottom are numbered as one row. */
const ROW_M = 10;
const LONGEST_STEM = 24;

/** A plan with new access points, tuned and judged. */
export interface Network {
  analysis: Analysis;
  added: AccessPoint[];
  /** For radios that were there before. */
  retuned: RadioChannel[];
}

export interface EquipOptions {
  solver: Solver;
  seed: number;
  /** The share of its usual work that the search for channels gets. */
  effort: number;
  control: Control;
}

/** As high as its spot says, or else as its model does, but under the ceiling. */
export function accessPointAt({ plan, model }: Brief, { floor, at }: Location, name = ''): AccessPoint {
  const radios = model.radios.map((radio, index, all): Radio => {
    const turn = all.slice(0, index + 1).filter(({ band }) => band === radio.band).length;
    return {
      ...radio,
      line: -1,
      name: all.length > 1 ? `${name}/${radio.band}${turn > 1 ? `-${turn}` : ''}` : name,
    };
  });
  const heightM = spotAt(plan, { floor, at })?.heightM ?? Math.min(model.heightM, plan.floors[floor].heightM);
  return { name, line: -1, floor, at, heightM, neighbour: false, model: model.name, radios };
}

/** Adds access points at the places, and chooses channels. Existing radios keep theirs, unless retuning helps a requirement. */
export function equip(
  brief: Brief,
  places: Location[],
  { solver, seed, effort, control }: EquipOptions,
): Network {
  const ordered = inReadingOrder(places);
  const fresh = namesFor(brief.plan, ordered).map((name, index) =>
    accessPointAt(brief, ordered[index], name),
  );
  const whole = { ...brief.plan, accessPoints: [...brief.plan.accessPoints, ...fresh] };
  if (installedRadios(whole).length > LIMITS.radios) {
    throw new InputError(
      `The design has ${fresh.length} access points, and a plan may have at most ${LIMITS.radios} radios. Split the plan.`,
    );
  }
  const choosing = saying(control, 'Choosing channels');
  // This pass cannot be cancelled, since a cancelled design still returns its best network so far.
  const coverage = solver.cover(whole, { control: { ...partOf(choosing, 0, 0.3), cancelled: () => false } });
  const idle = idleRadios(brief, whole, fresh, coverage);
  const plan = withOurRadios(whole, (radio) => (idle.has(radio) ? { ...radio, off: true } : radio));
  const existing = new Set(ourRadios(brief.plan).map(({ name }) => name));

  const tuned = (searched: Plan, from: number, to: number): Network => {
    const options = {
      seed,
      effort,
      nonOverlapping: true,
      // A design tunes many networks, so it asks the throughput model only whether to leave the scanning channels.
      weighedBands: ['6GHz' as const],
      control: partOf(choosing, from, to),
    };
    const channels = optimize(searched, coverage, options).changes.flatMap(({ radio, channel }) =>
      channel === undefined ? [] : { radio, channel },
    );
    const result = withChannels(plan, channels);
    return {
      analysis: new Analysis(result, coverage),
      added: result.accessPoints.slice(brief.plan.accessPoints.length),
      retuned: channels.filter(({ radio }) => existing.has(radio)),
    };
  };
  const held = withOurRadios(plan, (radio) =>
    existing.has(radio.name) ? { ...radio, locked: true } : radio,
  );
  const kept = tuned(held, 0.3, 0.8);
  const lackingOf = (network: Network): number =>
    lackingIn(network, ({ requirement }) => INTERFERED.has(requirement.metric));
  const mayRetune = ourRadios(brief.plan).some(({ locked, channel }) => !locked && channel !== undefined);
  if (!mayRetune || lackingOf(kept) === 0) return kept;
  const retuned = tuned(plan, 0.8, 1);
  return lackingOf(retuned) < lackingOf(kept) ? retuned : kept;
}

/** The area that would have to be mended for a requirement to pass. */
export function lackingM2({ areaM2, shortfall, users }: RequirementResult): number {
  // Clients have no area.
  return shortfall * (users === undefined ? areaM2 : Math.max(1, areaM2));
}

/** The same for all the results that count. */
export function lackingIn({ analysis }: Network, counts: (result: RequirementResult) => boolean): number {
  return sum(analysis.verdicts().filter(counts).map(lackingM2));
}

/** As a plan is read: floor by floor, in rows from the top. */
function inReadingOrder(places: Location[]): Location[] {
  const rowOf = ({ at }: Location): number => Math.floor(at.y / ROW_M);
  return places.toSorted(
    (a, b) => a.floor - b.floor || rowOf(b) - rowOf(a) || a.at.x - b.at.x || b.at.y - a.at.y,
  );
}

/** After the spot or the room, or else the floor, with a number where that is not enough. */
function namesFor(plan: Plan, places: Location[]): string[] {
  const taken = new Set([...plan.accessPoints, ...plan.unplaced].map(({ name }) => name.toLowerCase()));
  const stems = places.map((place) => {
    const spot = spotAt(plan, place)?.name;
    if (spot) return { stem: spot, isOwn: true };
    const floor =
      plan.floors.length > 1 ? wordOf(plan.floors[place.floor].name).replace(/^(?=\d)/, 'floor') : '';
    const room = wordOf(roomAt(plan, place) ?? '');
    return { stem: [floor, room].filter(Boolean).join('-'), isOwn: room !== '' };
  });
  return stems.map(({ stem, isOwn }) => {
    const numbered = (index: number): string => (stem ? `${stem}-${index}` : `ap${index}`);
    const isAlone = isOwn && stems.filter((other) => other.stem === stem).length === 1;
    let name = isAlone ? stem : numbered(1);
    for (let index = 2; taken.has(name.toLowerCase()); index++) name = numbered(index);
    taken.add(name.toLowerCase());
    return name;
  });
}

function wordOf(name: string): string {
  const words =
    name
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/-$/, '');
}
