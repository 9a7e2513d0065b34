import { LIMITS } from '../../base/limits';
import { DEFAULTS } from '../../plan/defaults';
import { valueOf, wholeOption } from '../syntax/statement';
import { replacing } from '../text';
import { count } from '../wording';
import { report, type Analysis } from './analysis';
import { antennaNames, declarations } from './definitions';
import { devicesOf } from './device-lines';
import { radiosOfDevice } from './radios';

/** A faulty one still counts, as far as it was read, or each of its access points would be an error too. */
export function addModels(analysis: Analysis): void {
  const devices = new Map(devicesOf(analysis.document).map((device) => [device.head, device]));
  const antennas = antennaNames(analysis);
  for (const [key, head] of declarations(analysis, 'model')) {
    const lines = devices.get(head)?.radios ?? [];
    const tooMany = lines.at(LIMITS.modelRadios);
    if (tooMany) {
      const message = `A model may have at most ${count(LIMITS.modelRadios)} radios. This one and those after it are left out.`;
      report(analysis, 'error', tooMany, tooMany, message);
    }
    const device = { head, radios: lines.slice(0, LIMITS.modelRadios) };
    for (const { fields, line } of [head, ...device.radios]) {
      if (!fields.bssid) continue;
      const fix = { title: 'Remove "bssid"', edits: [replacing(line, wholeOption(fields.bssid), '')] };
      const message = 'An address belongs to one radio, so a model has none. State it on the access point.';
      report(analysis, 'error', { line }, fields.bssid, message, fix);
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
