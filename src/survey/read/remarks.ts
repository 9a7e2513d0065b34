// Comment lines in a survey, which say how our radios hung and which addresses to pass over:
//   # mounted radio=lobby band=5GHz floor=Ground x_m=4 y_m=6 height_m=2.5 power_dbm=17 antenna=isotropic direction=0 tilt=0
//   # ignore 02:00:00:00:00:01
import { cached, groupBy, parseMacAddress, rounded } from '../../base';
import type { Table } from '../../formats';
import type { Mounting } from '../../plan/measurements';
import type { Plan } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { bssidsOf, installedRadios } from '../../plan/radios';

export interface MountingRemark extends Mounting {
  line: number;
  /** They identify its readings even after the radio is removed from the plan. */
  addresses: string[];
}

/** Those of one file. */
export class Remarks {
  /** In the order of the file. Each has the name that its radio has now. */
  readonly mountings: MountingRemark[] = [];
  /** The line that ignores each address. */
  readonly ignored = new Map<string, number>();
  readonly faultyLines: number[] = [];
  private readonly byRadio: Map<string, MountingRemark[]>;
  private readonly byAddress = new Map<string, MountingRemark[]>();

  constructor({ comments }: Pick<Table, 'comments'>, plan: Plan) {
    const present = presentNames(plan);
    for (const { line, cells } of comments) {
      const [, keyword, ...words] = cells.join(' ').split(/\s+/);
      if (keyword === 'ignore')
        for (const address of words.flatMap((word) => parseMacAddress(word) ?? []))
          this.ignored.set(address, line);
      if (keyword !== 'mounted' || !words[0]?.includes('=')) continue;
      const remark = mountingIn(words, line, plan, present);
      if (remark) this.mountings.push(remark);
      else this.faultyLines.push(line);
    }
    this.byRadio = groupBy(this.mountings, ({ radio }) => radio);
    for (const remark of this.mountings)
      for (const address of remark.addresses)
        this.byAddress.set(address, [...(this.byAddress.get(address) ?? []), remark]);
  }

  /** For a row on a line: the last remark above it, or else the first. `radio` is a name or an address. */
  mountingAt(radio: string, line: number): MountingRemark | undefined {
    const remarks = this.byRadio.get(radio) ?? this.byAddress.get(radio);
    return remarks?.findLast((remark) => remark.line < line) ?? remarks?.[0];
  }
}

export function mountingLine(mounting: Mounting, addresses: string[], { floors }: Plan): string {
  const { radio, band, floor, at, heightM, powerDbm, antenna } = mounting;
  const values = {
    radio,
    band,
    floor: floors[floor].name,
    x_m: at.x,
    y_m: at.y,
    height_m: heightM,
    power_dbm: powerDbm,
    antenna: antenna.pattern,
    gain_dbi: antenna.gainDbi,
    direction: antenna.directionDeg,
    tilt: antenna.tiltDeg,
    bssid: addresses.join('+') || undefined,
  };
  const words = Object.entries(values).flatMap(([key, value]) => {
    if (value === undefined) return [];
    // Nothing may part it into cells.
    const text =
      typeof value === 'number' ? rounded(value, 3) : value.replace(/[\s\p{Cc}%,;|"]/gu, encodeURIComponent);
    return `${key}=${text}`;
  });
  return `# mounted ${words.join(' ')}`;
}

type PresentNames = Map<string, { name: string; floor: number }>;

/** A radio keeps its address when it is renamed, and its access point and band when that gets another radio. */
function presentNames(plan: Plan): PresentNames {
  const names: PresentNames = new Map();
  for (const { radio, accessPoint } of installedRadios(plan)) {
    const present = { name: radio.name, floor: accessPoint.floor };
    // The name of an access point stands for its first radio in the band, unless a radio has that very name.
    for (const name of [accessPoint.name, `${accessPoint.name}/${radio.band}`])
      cached(names, `${radio.band} ${name}`, () => present);
    for (const name of [radio.name, ...bssidsOf(radio)]) names.set(`${radio.band} ${name}`, present);
  }
  return names;
}

function mountingIn(
  words: string[],
  line: number,
  plan: Plan,
  names: PresentNames,
): MountingRemark | undefined {
  const values = new URLSearchParams(
    words.map((word) => word.replace(/[&+]/g, encodeURIComponent)).join('&'),
  );
  const text = (key: string): string => values.get(key) ?? '';
  const number = (key: string, most: number): number => {
    const value = parseFloat(text(key));
    return Math.abs(value) <= most ? value : NaN;
  };
  const band = BANDS.find((each) => each === text('band'));
  const addresses = text('bssid')
    .split('+')
    .flatMap((word) => parseMacAddress(word) ?? []);
  const present = [...addresses, text('radio')].map((name) => names.get(`${band} ${name}`)).find(Boolean);
  const named = plan.floors.findIndex(({ name }) => name === text('floor'));
  const [x, y, heightM] = [number('x_m', 1e8), number('y_m', 1e8), number('height_m', 300)];
  const powerDbm = number('power_dbm', 100);
  const [directionDeg, tiltDeg] = [number('direction', 360), number('tilt', 90)];
  const gainDbi = values.has('gain_dbi') ? number('gain_dbi', 50) : undefined;
  const numbers = [x, y, heightM, powerDbm, directionDeg, tiltDeg, gainDbi];
  if (!band || !text('radio') || numbers.some(Number.isNaN)) return undefined;
  return {
    line,
    radio: present?.name ?? text('radio'),
    band,
    floor: named >= 0 ? named : (present?.floor ?? 0),
    at: { x, y },
    heightM,
    powerDbm,
    antenna: { pattern: text('antenna'), gainDbi, directionDeg, tiltDeg },
    addresses,
  };
}
