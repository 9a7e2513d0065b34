// Merges entries into a plan, whatever file they came from. The plan gains no error.
import { counted, groupBy, InputError, LIMITS } from '../../base';
import { addedRadio, analyse, applyEdits, cite, editsFor, type AnalysedText } from '../../language';
import type { AccessPointUpdate, PlanChange, RadioUpdate } from '../../plan/change';
import { distance } from '../../plan/geometry';
import type { AccessPoint, Point } from '../../plan/plan';
import { bssidsOf } from '../../plan/radios';
import { placeOnFloor, type PictureSizes } from '../csv/places';
import { folded, PlanNames } from '../csv/plan-names';
import type { ImportSummary } from '../import/types';
import type { Entry, Notes } from './entry';
import { matchRadios, tune, type Match } from './radios';

export interface Merged {
  /** Absent where nothing differs. */
  change?: PlanChange;
  summary: ImportSummary;
}

/** What the entries of one name say together, in the plan's terms. */
interface Target extends Omit<Entry, 'floor' | 'at'> {
  present?: AccessPoint;
  floor?: number;
  at?: Point;
}

interface Step {
  target: Target;
  update: AccessPointUpdate;
}

/** A plan is written to half a millimetre, and exported to a millimetre and a hundredth of a dB. */
const SAME_M = 6e-4;
const SAME_DB = 0.0051;
/** Entries of one name that lie farther apart are of two access points. */
const SAME_PLACE_M = 0.5;
const TOO_MANY = `A plan may have at most ${counted(LIMITS.radios, 'radio')}. Split the plan and the list.`;

/** `analysis` is that of `text`. Throws `InputError` where the plan cannot be edited. */
export function mergeEntries(
  entries: Entry[],
  text: string,
  analysis: AnalysedText,
  sizes: PictureSizes,
  notes: Notes,
): Merged {
  if (!analysis.document.whole)
    throw new InputError('The plan is past a limit. Fix that first; then it can be edited.');
  const merger = new Merger(analysis, sizes, notes);
  const targets = merger.targetsOf(entries);
  const wanted = targets.flatMap((target) => merger.stepFor(target) ?? []);
  const steps = withoutNewErrors(wanted.filter(changesAnything), text, analysis, notes);

  const added = steps.filter(({ target }) => !target.present);
  const unplaced = added.filter(({ update }) => !update.at).length;
  const waiting = added.length === 1 ? ' without a place' : `, ${unplaced} of them without a place`;
  const unchanged = wanted.filter((step) => !changesAnything(step)).length;
  const outcomes: [number, string][] = [
    [added.length, `added${unplaced > 0 ? waiting : ''}`],
    [steps.length - added.length, 'updated'],
    [unchanged, 'unchanged'],
  ];
  const taken = outcomes
    .filter(([count]) => count > 0)
    .map(
      ([count, done], index) =>
        `${index ? count.toLocaleString('en') : counted(count, 'access point')} ${done}`,
    );
  const lost = { row: notes.lostRows, 'access point': targets.length - steps.length - unchanged };
  const leftOut = Object.entries(lost).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []));
  return {
    change: steps.length > 0 ? changeOf(steps) : undefined,
    summary: { taken, leftOut, warnings: notes.warnings() },
  };
}

class Merger {
  private readonly all: AccessPoint[];
  private readonly names: PlanNames;
  /** The name of the radio that has each address. */
  private readonly owners: Map<string, string>;
  private radioCount: number;

  constructor(
    private readonly analysis: AnalysedText,
    private readonly sizes: PictureSizes,
    private readonly notes: Notes,
  ) {
    this.all = [...analysis.plan.accessPoints, ...analysis.plan.unplaced];
    this.names = new PlanNames(analysis.plan);
    const radios = this.all.flatMap((accessPoint) => accessPoint.radios);
    this.owners = new Map(radios.flatMap((radio) => bssidsOf(radio).map((address) => [address, radio.name])));
    this.radioCount = radios.length;
  }

  targetsOf(entries: Entry[]): Target[] {
    const byName = groupBy(this.all, ({ name }) => folded(name));
    const faultyLines = this.faultyLines();
    const targets = new Map<AccessPoint | string, Target>();
    for (const entry of entries) {
      const { line, name } = entry;
      const namesakes = byName.get(folded(name));
      const present = namesakes?.find((each) => each.name === name) ?? namesakes?.[0];
      const key = present ?? folded(name);
      const target = targets.get(key) ?? { line, name: present?.name ?? name, present, radios: [] };
      const faultyLine = faultyLines.get(folded(name));
      if (present?.neighbour)
        this.notes.leaveOut(line, `${cite(name)} is a neighbour in the plan. Rename one of the two.`);
      else if (faultyLine !== undefined)
        this.notes.leaveOut(
          line,
          `${cite(name)} has an error on line ${faultyLine + 1} of the plan. Fix that first.`,
        );
      else targets.set(key, this.withEntry(target, entry));
    }
    return [...targets.values()];
  }

  /** By folded name: a line of an access point that the plan could not take in, and so cannot be edited. */
  private faultyLines(): Map<string, number> {
    const kept = new Set(this.all.map(({ line }) => line));
    const names = deviceNames(this.analysis);
    const faulty = this.analysis.document.statements.filter(
      ({ form, line, complete }) =>
        names.has(line) && (form.keyword === 'radio' ? !complete : !kept.has(line)),
    );
    return new Map(faulty.map(({ line }) => [folded(names.get(line) ?? ''), line]));
  }

  /** The first entry to state a value counts. */
  private withEntry(target: Target, entry: Entry): Target {
    const { floor = target.floor, at } = this.placeOf(entry, target.floor ?? target.present?.floor);
    if (floor !== (target.floor ?? floor) || (at && target.at && distance(at, target.at) > SAME_PLACE_M)) {
      const problem = `${cite(entry.name)} is elsewhere on line ${target.line + 1}. Give each access point its own name.`;
      this.notes.leaveOut(entry.line, problem);
      return target;
    }
    for (const radio of entry.radios) target.radios.push(radio);
    const line = at && !target.at ? entry.line : target.line;
    return { ...target, line, floor, at: target.at ?? at, heightM: target.heightM ?? entry.heightM };
  }

  private placeOf({ line, floor: name, at }: Entry, floorSoFar?: number): Pick<Target, 'floor' | 'at'> {
    const { notes, sizes } = this;
    const { plan } = this.analysis;
    const floor = name ? notes.attempt(line, () => this.floorNamed(name, line)) : undefined;
    if (!at || (name && floor === undefined)) return { floor };
    if ((floor ?? floorSoFar) === undefined && plan.floors.length > 1)
      notes.add(line, 'No floor is named, so the lowest was taken. Name it in a column "floor".');
    return { floor, at: notes.attempt(line, () => placeOnFloor(at, floor ?? floorSoFar ?? 0, plan, sizes)) };
  }

  /** Controllers write a path such as `Campus > Library > First`, and people `2` for `Floor 2`. */
  private floorNamed(name: string, line: number): number {
    const keyOf = (text: string): string =>
      folded(text.slice(0, 200)).replace(/^.*[>/]|floor|level|storey|(?<=\d)(st|nd|rd|th|\.0)\b|[\s_]/g, '');
    const alike = this.analysis.plan.floors.filter((floor) => keyOf(floor.name) === keyOf(name));
    return this.names.floor(alike.length === 1 ? alike[0].name : name, line);
  }

  /** What differs from the plan. Undefined where the plan has no room. */
  stepFor(target: Target): Step | undefined {
    const { name, line, present, floor, at, heightM } = target;
    const matches = matchRadios(target, present?.radios ?? [], this.notes);
    const added = matches.filter((match) => !match.present).length;
    if (this.radioCount + added > LIMITS.radios) {
      this.notes.add(line, `${TOO_MANY} The row is left out.`);
      return undefined;
    }
    this.radioCount += added;
    const radios = matches.flatMap((match) => this.radioUpdate(match, target) ?? []);
    if (!present) return { target, update: { name, floor, at, heightM, radios } };

    const [x, y] = (['x', 'y'] as const).map((axis) => differing(at?.[axis], present.at[axis], SAME_M));
    const moved = (x ?? y) === undefined ? undefined : { x: x ?? present.at.x, y: y ?? present.at.y };
    const update = {
      name,
      floor: differing(floor, present.floor),
      at: this.analysis.plan.unplaced.includes(present) ? at : moved,
      heightM: differing(heightM, present.heightM, SAME_M),
      radios,
    };
    return { target, update };
  }

  private radioUpdate(match: Match, { name, present: accessPoint }: Target): RadioUpdate | undefined {
    const { band, present, line } = match;
    const { notes, owners } = this;
    const radio = present ?? addedRadio(this.analysis, band, accessPoint);
    const tuned = tune(radio, match, this.analysis.plan.region, notes);
    const values = {
      channel: tuned.channel === radio.channel ? undefined : tuned.channel,
      widthMhz: tuned.widthMhz === radio.widthMhz ? undefined : tuned.widthMhz,
      bond: tuned.bond === radio.bond ? undefined : (tuned.bond ?? null),
      powerDbm: differing(match.powerDbm, radio.powerDbm, SAME_DB),
      off: match.off === Boolean(radio.off) ? undefined : match.off,
    };
    const addresses = match.addresses.filter((address) => {
      const owner = owners.get(address);
      if (owner === undefined) owners.set(address, name);
      else if (!bssidsOf(radio).includes(address))
        notes.add(
          line,
          `The address ${address} belongs to ${cite(owner)}, and is left out. Remove it from one of the two.`,
        );
      return owner === undefined;
    });
    if (match.byMac && addresses.length > 0)
      notes.add(
        line,
        "The MAC address was taken as the radio's. A survey sees BSSIDs, which may differ from it.",
      );
    const isSame =
      present && addresses.length === 0 && Object.values(values).every((value) => value === undefined);
    return isSame
      ? undefined
      : { band, index: present && accessPoint?.radios.indexOf(present), ...values, addresses };
  }
}

function differing(stated: number | undefined, present: number, tolerance = 0): number | undefined {
  return stated !== undefined && Math.abs(stated - present) > tolerance ? stated : undefined;
}

function changesAnything({ target, update: { floor, at, heightM, radios } }: Step): boolean {
  return !target.present || (floor ?? at ?? heightM) !== undefined || radios.length > 0;
}

function changeOf(steps: Step[]): PlanChange {
  return { kind: 'mergeAccessPoints', accessPoints: steps.map(({ update }) => update) };
}

/**
 * Whether a place is too far out depends on the whole plan, so the edit is tried. An access point that gains an error
 * loses its place, or else its whole step. Where the error is on another line, all that move lose their places.
 */
function withoutNewErrors(steps: Step[], text: string, before: AnalysedText, notes: Notes): Step[] {
  const after = analyse(applyEdits(text, editsFor(text, [changeOf(steps)])));
  const errors = newErrors(before, after);
  if (errors.length === 0) return steps;
  const messages = new Map(errors.map(({ device, message }) => [device, message]));
  const moves = ({ target, update }: Step): boolean =>
    !!update.at || (!!target.present && update.floor !== undefined);
  const named = steps.filter(({ update }) => messages.has(update.name));
  const culprits = new Set(named.length > 0 ? named : steps.filter(moves));
  if (culprits.size === 0) throw new InputError(`Nothing was changed. ${errors[0].message}`);
  const rest = steps.flatMap((step): Step[] => {
    if (!culprits.has(step)) return [step];
    const { target, update } = step;
    const outcome = moves(step) ? 'The place is left out' : `${cite(target.name)} is left as it is`;
    notes.add(
      target.line,
      `${outcome}, or the plan would have this error: ${messages.get(update.name) ?? errors[0].message}`,
    );
    const floor = target.present ? undefined : update.floor;
    return moves(step) ? [{ target, update: { ...update, at: undefined, floor } }] : [];
  });
  return withoutNewErrors(rest.filter(changesAnything), text, before, notes);
}

/** Edits move lines, so an error is known by its access point and by the text that it marks. */
function newErrors(before: AnalysedText, after: AnalysedText): { device?: string; message: string }[] {
  const [old, present] = [before, after].map((analysis) => {
    const names = deviceNames(analysis);
    const errors = analysis.findings.list().filter(({ severity }) => severity === 'error');
    return errors.map(({ range: { start, end }, message }) => {
      const device = names.get(start.line);
      const marked = analysis.document.lines[start.line]?.slice(start.column, end.column);
      return { device, message, key: `${device} ${marked}` };
    });
  });
  const known = groupBy(old, ({ key }) => key);
  return present.filter(({ key }) => !known.get(key)?.pop());
}

/** For each `ap` and `neighbour` line, and each `radio` line under one: the name of that device. */
function deviceNames({ document }: AnalysedText): Map<number, string> {
  const names = new Map<number, string>();
  let name: string | undefined;
  for (const { form, fields, line } of document.statements) {
    const isHead = form.keyword === 'ap' || form.keyword === 'neighbour';
    if (isHead || form.keyword === 'model') name = isHead ? fields.name?.value : undefined;
    if (name !== undefined && (isHead || form.keyword === 'radio')) names.set(line, name);
  }
  return names;
}
