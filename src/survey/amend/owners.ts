import { counted, firstAndMore, groupBy, InputError } from '../../base';
import type { Owner } from '../../plan/measurements';
import { bssidsOf, installedRadios, radiosOf } from '../../plan/radios';
import { driftOf } from '../drift';
import { mountingOf } from '../mountings';
import { mountingLine } from '../read/remarks';
import { IGNORED, unknownName } from '../read/rows';
import type { ScannedRadio } from '../survey';
import type { ActionOf, Amendment } from './amendment';
import type { SurveyText } from './survey-text';

interface Assignment {
  heard: ScannedRadio;
  owner: Owner;
}

export function assign(amendment: Amendment, { owners }: ActionOf<'assign'>): string {
  const { plan, folder } = amendment;
  const radios = new Map(installedRadios(plan).map((placed) => [placed.radio.name, placed]));
  const scanned = new Map(folder.survey?.scanned.map((heard) => [heard.id, heard]));
  const assignments = owners.map(({ id, owner }): Assignment => {
    const heard = scanned.get(id);
    if (!heard) throw new InputError('The survey no longer has that network. Try again.');
    if (typeof owner !== 'string' && radios.get(owner.radio)?.radio.band !== heard.band)
      throw new InputError(
        `The plan has no radio "${owner.radio}" at ${heard.band}. Add one, or choose another.`,
      );
    return { heard, owner };
  });
  const taken = new Set(assignments.flatMap(({ heard }) => heard.addresses));
  const byRadio = groupBy(assignments, ({ owner }) => (typeof owner === 'string' ? '' : owner.radio));
  const gainedBy = (radio: string): string[] =>
    (radio && byRadio.get(radio)?.flatMap(({ heard }) => heard.addresses)) || [];
  const withNew = (radio: string, addresses: string[]): string[] => [
    ...addresses.filter((address) => !taken.has(address)),
    ...gainedBy(radio),
  ];

  const readdressed = [...radios].flatMap(([radio, placed]) => {
    const [before, addresses] = [bssidsOf(placed.radio), withNew(radio, bssidsOf(placed.radio))];
    return before.toSorted().join() === addresses.toSorted().join() ? [] : { radio, addresses };
  });
  if (readdressed.length > 0) amendment.changes.push({ kind: 'setAddresses', radios: readdressed });

  for (const { path, anchored, neighbours } of plan.surveys) {
    const here = assignments.filter(({ heard }) => heard.rows.some(({ place }) => place.file === path));
    if (here.length === 0) continue;
    const text = amendment.text(path);
    for (const remark of text.remarks.mountings) {
      const addresses = withNew(remark.radio, remark.addresses);
      if (addresses.join() !== remark.addresses.join())
        text.replace(remark.line, mountingLine(remark, addresses, plan));
    }
    for (const radio of new Set(
      here.flatMap(({ owner }) => (typeof owner === 'string' ? [] : owner.radio)),
    )) {
      const placed = radios.get(radio);
      if (placed && (anchored || neighbours) && !text.remarks.mountingAt(radio, 0))
        text.addRemark(mountingLine(mountingOf(placed), withNew(radio, bssidsOf(placed.radio)), plan));
    }
    setIgnored(text, here, taken);
    for (const assignment of here) renameRows(text, assignment);
  }
  const ours = assignments.filter(({ owner }) => typeof owner !== 'string').length;
  return ours > 0
    ? `Marked ${counted(ours, 'radio')} as ours.`
    : `Changed ${counted(owners.length, 'radio')}.`;
}

function setIgnored(text: SurveyText, assignments: Assignment[], taken: Set<string>): void {
  for (const [line, entries] of groupBy([...text.remarks.ignored], ([, line]) => line)) {
    const kept = entries.map(([address]) => address).filter((address) => !taken.has(address));
    if (kept.length < entries.length)
      text.replace(line, kept.length > 0 ? `# ignore ${kept.join(' ')}` : undefined);
  }
  for (const { heard, owner } of assignments)
    if (owner === 'ignored' && heard.addresses.length > 0)
      text.addRemark(`# ignore ${heard.addresses.join(' ')}`);
}

/** A network without an address is named in each of its rows. */
function renameRows(text: SurveyText, { heard, owner }: Assignment): void {
  const name = typeof owner !== 'string' ? owner.radio : owner === 'ignored' ? IGNORED : unknownName(0);
  for (const { place, network } of heard.rows)
    if (place.file === text.path && !network?.isAddress) text.renameRow(place.line ?? -1, name);
}

export function record(amendment: Amendment, { remarks }: ActionOf<'record'>): string {
  const { plan, survey } = amendment.folder;
  const wanted = remarks ?? (survey ? driftOf(plan, survey).missing : []);
  const missing = wanted.filter(({ path, radio }) => {
    const text = amendment.textIfSound(path);
    return text && !text.remarks.mountingAt(radio, 0);
  });
  for (const { path, line } of missing) amendment.text(path).addRemark(line);
  if (missing.length === 0) return 'The survey already says how its radios hung.';
  return `Noted in ${missing[0].path} how ${firstAndMore(missing.map(({ radio }) => radio))} hung during the survey.`;
}

export function asSurveyed(amendment: Amendment, { radios }: ActionOf<'asSurveyed'>): string {
  const { plan, survey } = amendment.folder;
  for (const name of radios) {
    const placed = radiosOf(plan).find(({ radio }) => radio.name === name);
    const rows = survey?.rows.filter(({ radio }) => radio === name) ?? [];
    if (!placed || rows.length === 0) throw new InputError(`The survey has no reading of a radio "${name}".`);
    for (const [path, own] of groupBy(rows, ({ place }) => place.file)) {
      const text = amendment.text(path);
      const line = mountingLine(mountingOf(placed), bssidsOf(placed.radio), plan);
      const last = text.remarks.mountingAt(name, own[own.length - 1].place.line ?? 0);
      if (last) text.replace(last.line, line);
      else text.addRemark(line);
    }
  }
  return `The survey now has ${firstAndMore(radios)} as the plan does.`;
}
