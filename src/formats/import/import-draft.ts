import { rounded, Tally } from '../../base';
import { emptyFloor, emptyPlan } from '../../plan/defaults';
import { DEFAULT_REFLECTION_DB } from '../../plan/materials';
import type { AccessPoint, AntennaPattern, Floor, Plan, Radio, Requirement } from '../../plan/plan';
import { perBand, type PerBand } from '../../plan/radio-terms';
import { writeMsi } from '../antenna/msi';
import { encodeText } from '../text/encoding';
import { NameSet, wordFrom } from '../text/safe-names';
import type { ImportOptions, NamedFile } from './types';

export type ImportedRadio = Omit<Radio, 'name' | 'line'>;

const LONGEST_NAME = 120;

/** A plan in the making, with the files beside it and the notes for its summary. It keeps names unique. */
export class ImportDraft {
  readonly plan: Plan = { ...emptyPlan(), floors: [] };
  readonly files: NamedFile[] = [];
  /** How the file was read, where counts do not say it. */
  readonly facts: string[] = [];
  readonly leftOut = new Tally();
  /** What was taken with a guess or a change. Each is a sentence once its count stands before it. */
  readonly doubts = new Tally();
  readonly warnings: string[] = [];
  /** Checked only if the user asks: another tool's model judged them, and ours may differ. */
  readonly requirements: Requirement[] = [];

  private readonly names = {
    file: new NameSet(),
    floor: new NameSet(),
    accessPoint: new NameSet(),
    zone: new NameSet(),
    material: new NameSet(['none']),
    antenna: new NameSet(this.plan.antennaPatterns.keys()),
  };
  private readonly antennasByContent = new Map<string, string>();

  constructor(
    private readonly planName: string,
    readonly options: ImportOptions,
  ) {}

  warn(sentence: string): void {
    this.warnings.push(sentence);
  }

  name(kind: 'floor' | 'accessPoint' | 'zone', wanted: string | undefined, fallback: string): string {
    return this.names[kind].claim(tidyName(wanted) || fallback);
  }

  /** Keeps clear of a name in an existing plan. A file's is without its extension. */
  reserve(kind: 'file' | 'floor', name: string): void {
    this.names[kind].claim(name);
  }

  addFloor(name: string | undefined): Floor {
    const floor = emptyFloor(this.name('floor', name, `Floor ${this.plan.floors.length + 1}`));
    this.plan.floors.push(floor);
    return floor;
  }

  /** Returns the material's key. */
  addMaterial(
    title: string,
    lossDb: PerBand<number>,
    reflectionDb = perBand(() => DEFAULT_REFLECTION_DB),
  ): string {
    const name = this.names.material.claim(wordFrom(title.toLowerCase(), 'material'));
    this.plan.materials.set(name, {
      name,
      line: 0,
      lossDb: losses(lossDb),
      reflectionDb: losses(reflectionDb),
    });
    return name;
  }

  /** Returns the antenna's key. One that is already there is not written again. */
  addAntenna(title: string, pattern: AntennaPattern): string {
    const content = writeMsi(title, pattern);
    const known = this.antennasByContent.get(content);
    if (known) return known;
    const name = this.names.antenna.claim(wordFrom(title.toLowerCase(), 'antenna'));
    this.plan.antennaFiles.push({ name, path: this.addFile(name, 'msi', encodeText(content)), line: 0 });
    this.plan.antennaPatterns.set(name, pattern);
    this.antennasByContent.set(content, name);
    return name;
  }

  /** Returns the file's name, which is safe whatever the title holds. */
  addFile(title: string, extension: string, bytes: Uint8Array): string {
    const stem = [this.planName, title]
      .map((part) => [...wordFrom(part, 'plan')].slice(0, 40).join(''))
      .join('-');
    const name = `${this.names.file.claim(stem)}.${extension}`;
    this.files.push({ name, bytes });
    return name;
  }

  addAccessPoint(
    wanted: string | undefined,
    device: Omit<AccessPoint, 'name' | 'line' | 'radios'>,
    radios: ImportedRadio[],
  ): void {
    const name = this.name('accessPoint', wanted, 'ap');
    const named = radios.map((radio) => ({
      ...radio,
      name: radios.length > 1 ? `${name}/${radio.band}` : name,
      line: -1,
    }));
    const heightM = rounded(clamped(device.heightM, 0, 300), 3);
    this.plan.accessPoints.push({ ...device, name, heightM, line: -1, radios: named });
  }
}

export function tidyName(text = ''): string {
  return [...text.replace(/[\p{Cc}\s]+/gu, ' ').trim()].slice(0, LONGEST_NAME).join('');
}

export function clamped(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** Clamped and rounded to what a plan may state. */
export function losses(db: PerBand<number>): PerBand<number> {
  return perBand((band) => rounded(clamped(db[band], 0, 200), 2));
}
