// A plan with its files in memory, changed as the command would change them.
import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { surveyNotes } from '../../../src/operations/notes';
import type { Point } from '../../../src/plan/plan';
import { bssidsOf, radiosOf } from '../../../src/plan/radios';
import { Engine } from '../../../src/runtime/engine';
import { NamedFiles } from '../../../src/runtime/named-files';
import type { SurveyAction } from '../../../src/survey';
import { centreMhz } from '../../../src/wifi';
import { readerOf, run } from '../operations/plans';

const engine = new Engine({ threads: 1 });

export interface Heard {
  address: string;
  name?: string;
  mhz: number;
  dbm: number;
}

/** As `iw` prints them. */
export function iwScan(networks: Heard[]) {
  return networks
    .map(
      ({ address, name = '', mhz, dbm }) =>
        `BSS ${address}(on wlan0)\n\tfreq: ${mhz}\n\tsignal: ${dbm.toFixed(2)} dBm\n\tSSID: ${name}\n`,
    )
    .join('');
}

export class Site {
  constructor(
    public text: string,
    readonly files: Record<string, string> = {},
  ) {}

  with(from: string | RegExp, to: string) {
    const text = this.text.replace(from, to);
    assert.notEqual(text, this.text);
    return new Site(text, { ...this.files });
  }

  open() {
    return engine.open(this.text, new NamedFiles(readerOf(this.files)));
  }

  async amend(action: SurveyAction) {
    const edit = await run(this.open(), 'surveyChange', { action, planName: 'site' });
    for (const { path, bytes } of edit.files) this.files[path] = Buffer.from(bytes).toString();
    this.text = edit.text;
    return edit;
  }

  scan(at: Point, networks: Heard[] | string, floor = 0) {
    const scan = typeof networks === 'string' ? networks : iwScan(networks);
    return this.amend({ kind: 'addScan', floor, at, scan });
  }

  /** What a scan would hear if this were the real building. Its radios state their addresses. */
  async heardAt(at: Point, lessDb = 0): Promise<Heard[]> {
    const session = await this.open();
    const placed = radiosOf(session.plan);
    const points = placed.map(({ radio }) => ({ ...at, floor: 0, radio: radio.name }));
    const levels = session.solver.predict(session.plan, points, UNCONTROLLED);
    return placed
      .flatMap(({ radio, accessPoint }, index) =>
        bssidsOf(radio).map((address, nth) => ({
          address,
          name: `${accessPoint.neighbour ? accessPoint.name : 'Ours'}${nth || ''}`,
          mhz: centreMhz(radio.band, radio.channel!),
          dbm: levels[index] - lessDb,
        })),
      )
      .filter(({ dbm }) => dbm > -92);
  }

  async level(radio: string, x: number, y: number, floor = 0) {
    const { solver, plan } = await this.open();
    return solver.predict(plan, [{ radio, floor, x, y }], UNCONTROLLED)[0];
  }

  async notes() {
    return surveyNotes(await this.open()).map(({ message }) => message);
  }

  simulate() {
    return run(this.open(), 'simulate');
  }

  async networks() {
    return (await this.open()).networks(UNCONTROLLED);
  }

  async warnings() {
    return (await this.open()).revision.problems.map(({ message }) => message).join('\n');
  }
}
