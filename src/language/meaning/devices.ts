import { LIMITS } from '../../base';
import type { DeviceKind } from '../../plan/contents';
import { DEFAULTS } from '../../plan/defaults';
import type { Devices, Radio, Spot } from '../../plan/plan';
import { servedBands, setBssids } from '../../plan/radios';
import { freeName, numbering } from '../literals';
import type { Statement } from '../syntax/forms';
import { plainPoint } from '../syntax/points';
import { removeOption, valueOf } from '../syntax/statement';
import { cite, count } from '../wording';
import {
  isAccessPoint,
  namesOf,
  radioLinesOf,
  report,
  statementAt,
  statementsOf,
  type Analysis,
  type Device,
} from './analysis';
import { antennaNames, declarations, reportUnknown } from './definitions';
import { checkBandIsServed } from './needs';
import { radiosOfDevice } from './radios';
import { UniqueNames } from './unique-names';

/** In this order: a client's band depends on the access points. */
const READERS: Record<keyof Devices, (analysis: Analysis, refusedLines: Set<number>) => void> = {
  accessPoints: addAccessPoints,
  spots: addSpots,
  clients: addClients,
};

export function addDevices(analysis: Analysis, refusedLines: Set<number>): void {
  for (const read of Object.values(READERS)) read(analysis, refusedLines);
}

function addAccessPoints(analysis: Analysis, refusedLines: Set<number>): void {
  const { plan, document, devices } = analysis;
  const heads = document.statements.filter(isAccessPoint);
  const names = new UniqueNames(analysis, heads);
  const radioNames = new Set(namesOf(heads));
  const antennas = antennaNames(analysis);
  const bssids = new Map<string, Radio>();
  let radioCount = 0;
  analysis.floorStatements.forEach((statements, floor) => {
    for (const device of statements.flatMap((statement) => devices.get(statement) ?? [])) {
      const { head } = device;
      if (!head.complete || refusedLines.has(head.line) || !names.claim(head)) continue;
      const model = modelOf(analysis, head);
      const radios = Math.max(device.radios.length, radioLinesOf(device, model).length);
      if (radioCount + radios > LIMITS.radios) {
        const message = `A plan may have at most ${count(LIMITS.radios)} radios. This is left out; split the plan.`;
        report(analysis, 'error', head, head, message);
        continue;
      }
      const stated = radiosOfDevice(analysis, device, antennas, model);
      for (const each of stated) {
        const { radio } = each;
        if (radios > 1) {
          radio.name = freeName(radioNames, numbering(`${radio.name}/${radio.band}`));
          radioNames.add(radio.name);
        }
        analysis.radios.set(radio.name, each);
        claimBssids(analysis, bssids, radio, each.bssidHolder);
      }
      radioCount += stated.length;
      if (stated.length === 0) continue;
      const { at } = head.fields;
      (at ? plan.accessPoints : plan.unplaced).push({
        name: valueOf(head, 'name'),
        line: head.line,
        floor,
        at: at ? plainPoint(at.value) : { x: 0, y: 0 },
        heightM: (head.fields.height ?? model?.head.fields.height)?.value ?? DEFAULTS.accessPointHeightM,
        neighbour: head.form.keyword === 'neighbour',
        ...(model && { model: valueOf(model.head, 'name') }),
        radios: stated.map(({ radio }) => radio),
      });
    }
  });
}

function modelOf(analysis: Analysis, head: Statement): Device | undefined {
  const { model: named } = head.fields;
  const model = named && analysis.models.get(named.value.toLowerCase());
  if (named && !model) reportUnknown(analysis, head, named, analysis.models);
  return model;
}

function claimBssids(analysis: Analysis, owners: Map<string, Radio>, radio: Radio, holder: Statement): void {
  const own: string[] = [];
  for (const typed of holder.fields.bssid?.value ?? []) {
    const owner = owners.get(typed.address);
    if (!owner) own.push(typed.address);
    else if (owner !== radio) {
      const message = `This address already belongs to ${cite(owner.name)}. Each radio has its own.`;
      report(analysis, 'error', holder, typed, message);
    }
    owners.set(typed.address, owner ?? radio);
  }
  setBssids(radio, own);
}

function addSpots(analysis: Analysis, refusedLines: Set<number>): void {
  for (const { statement, ...placed } of placedOf(analysis, 'spot', LIMITS.spots, refusedLines)) {
    const { height } = statement.fields;
    analysis.plan.spots.push({ ...placed, ...(height && { heightM: height.value }) });
  }
}

function addClients(analysis: Analysis, refusedLines: Set<number>): void {
  const { plan } = analysis;
  const served = servedBands(plan);
  for (const { statement, ...placed } of placedOf(analysis, 'client', LIMITS.clients, refusedLines)) {
    const { band, power, demand } = statement.fields;
    checkBandIsServed(analysis, statement, served);
    plan.clients.push({
      ...placed,
      powerDbm: power?.value ?? DEFAULTS.clientPowerDbm,
      band: band?.value ?? served[0] ?? '2.4GHz',
      ...(demand && { demandMbps: demand.value }),
    });
  }
}

/** The statements of one kind that are whole, have a name of their own, and are within the limit. */
function placedOf(
  analysis: Analysis,
  keyword: DeviceKind,
  most: number,
  refusedLines: Set<number>,
): (Spot & { statement: Statement })[] {
  const names = new UniqueNames(analysis, statementsOf(analysis.document, keyword));
  const placed: ReturnType<typeof placedOf> = [];
  analysis.floorStatements.forEach((statements, floor) => {
    for (const statement of statements) {
      const { form, complete, line } = statement;
      if (form.keyword !== keyword || !complete || refusedLines.has(line) || !names.claim(statement))
        continue;
      const [name, at] = [valueOf(statement, 'name'), plainPoint(valueOf(statement, 'at'))];
      if (placed.length < most) placed.push({ statement, name, line, floor, at });
      else {
        const message = `A plan may have at most ${count(most)} ${keyword}s. This one is left out.`;
        report(analysis, 'error', statement, statement, message);
      }
    }
  });
  return placed;
}

/** A faulty one still counts, as far as it was read, or each of its access points would be an error too. */
export function addModels(analysis: Analysis): void {
  const antennas = antennaNames(analysis);
  for (const [key, head] of declarations(analysis, 'model')) {
    const lines = analysis.devices.get(head)?.radios ?? [];
    const tooMany = lines.at(LIMITS.modelRadios);
    if (tooMany) {
      const message = `A model may have at most ${count(LIMITS.modelRadios)} radios. This one and those after it are left out.`;
      report(analysis, 'error', tooMany, tooMany, message);
    }
    const device = { head, radios: lines.slice(0, LIMITS.modelRadios) };
    for (const { fields, line } of [head, ...device.radios]) {
      if (!fields.bssid) continue;
      const message = 'An address belongs to one radio, so a model has none. State it on the access point.';
      report(analysis, 'error', { line }, fields.bssid, message, removeOption(line, fields.bssid));
    }
    const radios = radiosOfDevice(analysis, device, antennas).map(({ radio }) => radio);
    const { price, height } = head.fields;
    analysis.models.set(key, device);
    if (radios.length === 0) continue;
    analysis.plan.models.push({
      name: valueOf(head, 'name'),
      line: head.line,
      ...(price && { price: price.value }),
      heightM: height?.value ?? DEFAULTS.accessPointHeightM,
      radios,
    });
  }
}

export function warnOfUnplaced(analysis: Analysis): void {
  const { unplaced } = analysis.plan;
  const [first] = unplaced;
  const field = first && statementAt(analysis.document, first.line)?.fields.unplaced;
  if (!field) return;
  const problem =
    unplaced.length === 1
      ? `1 access point, ${cite(first.name)}, has no place yet, and is left out of all figures. Drop it`
      : `${count(unplaced.length)} access points have no place yet, and are left out of all figures. Drop them`;
  const message = `${problem} on the map in the preview, or write "at (x, y)" instead of "unplaced".`;
  report(analysis, 'warning', first, field, message);
}
