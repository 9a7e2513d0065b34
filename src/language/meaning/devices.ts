import { LIMITS } from '../../base/limits';
import { DEFAULTS } from '../../plan/defaults';
import type { Radio, Spot } from '../../plan/plan';
import { servedBands, setBssids } from '../../plan/radios';
import { freeName } from '../names';
import type { Statement } from '../syntax/forms';
import { plainPoint } from '../syntax/points';
import { valueOf } from '../syntax/statement';
import { cite, count } from '../wording';
import { isAccessPoint, report, statementsOf, type Analysis, type Device } from './analysis';
import { antennaNames, reportUnknown } from './definitions';
import { devicesOf, radioLinesOf } from './device-lines';
import { radiosOfDevice } from './radios';
import { UniqueNames } from './unique-names';

export function addAccessPoints(analysis: Analysis, refusedLines: Set<number>): void {
  const { plan, document } = analysis;
  const heads = document.statements.filter(isAccessPoint);
  const names = new UniqueNames(analysis, heads);
  const radioNames = new Set(heads.map(({ fields }) => fields.name?.value));
  const devices = new Map(devicesOf(document).map((device) => [device.head, device]));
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
      for (const { radio, channelHolder, bssidHolder, isInherited } of stated) {
        if (radios > 1) {
          const name = `${radio.name}/${radio.band}`;
          radio.name = freeName(radioNames, (index) => (index > 1 ? `${name}-${index}` : name));
          radioNames.add(radio.name);
        }
        analysis.channelHolders.set(radio.name, channelHolder);
        analysis.bssidHolders.set(radio.name, bssidHolder);
        if (isInherited) analysis.inheritedRadios.add(radio.name);
        claimBssids(analysis, bssids, radio, bssidHolder);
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

export function addSpots(analysis: Analysis, refusedLines: Set<number>): void {
  for (const { statement, ...placed } of placedOf(analysis, 'spot', LIMITS.spots, refusedLines)) {
    const { height } = statement.fields;
    analysis.plan.spots.push({ ...placed, ...(height && { heightM: height.value }) });
  }
}

export function addClients(analysis: Analysis, refusedLines: Set<number>): void {
  const { plan } = analysis;
  const served = servedBands(plan);
  for (const { statement, ...placed } of placedOf(analysis, 'client', LIMITS.clients, refusedLines)) {
    const { band, power, demand } = statement.fields;
    if (band && served.length > 0 && !served.includes(band.value)) {
      const message = `No access point serves ${band.value}. Add a radio, or change the band.`;
      report(analysis, 'warning', statement, band, message);
    }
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
  keyword: 'spot' | 'client',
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
