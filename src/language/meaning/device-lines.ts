import type { Document } from '../syntax/document';
import type { Statement } from '../syntax/forms';
import { isAccessPoint, type Device } from './analysis';

/** The lines that speak of one radio. It has at least one of the two. */
export interface RadioLines {
  /** Its `radio` line, or the head of a device that has none. */
  own?: Statement;
  /** Likewise in the model. */
  inherited?: Statement;
}

export function isModel({ form }: Statement): boolean {
  return form.keyword === 'model';
}

/** Faulty ones included. A `radio` belongs to the nearest above it, unless a `floor` stands between. */
export function devicesOf({ statements }: Document): Device[] {
  const devices: Device[] = [];
  let open: Device | undefined;
  for (const statement of statements) {
    if (isAccessPoint(statement) || isModel(statement))
      devices.push((open = { head: statement, radios: [] }));
    else if (statement.form.keyword === 'radio') open?.radios.push(statement);
    else if (statement.form.group === 'floor') open = undefined;
  }
  return devices;
}

/** Whether it names any band. */
export function hasRadios(model?: Device): model is Device {
  return model !== undefined && (model.radios.length > 0 || model.head.fields.band !== undefined);
}

/** The model's radios, each with the device's next line for its band, and then the device's further lines. */
export function radioLinesOf({ head, radios }: Device, model?: Device): RadioLines[] {
  const unpaired = radios.filter(({ complete }) => complete);
  if (!hasRadios(model)) return (radios.length > 0 ? unpaired : [head]).map((own) => ({ own }));
  const paired = radioLinesOf(model).map(({ own: inherited }): RadioLines => {
    const index = unpaired.findIndex(({ fields }) => fields.band?.value === inherited?.fields.band?.value);
    return { inherited, own: index < 0 ? undefined : unpaired.splice(index, 1)[0] };
  });
  return [...paired, ...unpaired.map((own) => ({ own }))];
}
