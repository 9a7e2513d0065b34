import { LIMITS } from '../../base/limits';
import { DEFAULTS } from '../../plan/defaults';
import type { Radio } from '../../plan/plan';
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

export function addClients(analysis: Analysis, refusedLines: Set<number>): void {
  const { plan, document } = analysis;
  const names = new UniqueNames(analysis, statementsOf(document, 'client'));
  const served = servedBands(plan);
  analysis.floorStatements.forEach((statements, floor) => {
    for (const statement of statements) {
      const { form, complete, line, fields } = statement;
      if (form.keyword !== 'client' || !complete || refusedLines.has(line) || !names.claim(statement))
        continue;
      if (plan.clients.length === LIMITS.clients) {
        report(
          analysis,
          'error',
          statement,
          statement,
          `A plan may have at most ${count(LIMITS.clients)} clients. This one is left out.`,
        );
        continue;
      }
      if (fields.band && served.length > 0 && !served.includes(fields.band.value)) {
        report(
          analysis,
          'warning',
          statement,
          fields.band,
          `No access point serves ${fields.band.value}. Add a radio, or change the band.`,
        );
      }
      plan.clients.push({
        name: valueOf(statement, 'name'),
        line,
        floor,
        at: plainPoint(valueOf(statement, 'at')),
        powerDbm: fields.power?.value ?? DEFAULTS.clientPowerDbm,
        band: fields.band?.value ?? served[0] ?? '2.4GHz',
        ...(fields.demand && { demandMbps: fields.demand.value }),
      });
    }
  });
}
