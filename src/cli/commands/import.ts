import { basename, parse } from 'node:path';
import { InputError } from '../../base/input-error';
import { inFile, readBytes, writeImport } from '../../files';
import {
  importFile,
  inspectFile,
  inspectionText,
  parseCrop,
  parseLayers,
  parseRegion,
  parseUnits,
  parseWidth,
  summaryText,
  type ImportOptions,
} from '../../formats/import';
import { UsageError } from '../failure';
import { printLines, tell } from '../terminal';

interface Flags {
  output?: string;
  list?: boolean;
  layers?: string;
  units?: string;
  crop?: string;
  width?: string;
  region?: string;
  requirements?: boolean;
  force?: boolean;
}

export async function run(path: string, flags: Flags): Promise<void> {
  const { output, list } = flags;
  if (!list && !/\.wlan$/i.test(output ?? ''))
    throw new UsageError('Name the plan to write, as in -o building.wlan.');
  const options = optionsOf(flags);
  const file = { name: basename(path), bytes: await readBytes(path) };
  const printText = (text: string): Promise<void> => printLines(text.trimEnd().split('\n'));
  if (list || output === undefined)
    return printText(inspectionText(inFile(path, () => inspectFile(file, options))));

  const imported = inFile(path, () => importFile(file, { ...options, planName: parse(output).name }));
  const written = await writeImport(output, imported, flags.force);
  await printText(summaryText(imported.summary));
  if (imported.dormantRequirements > 0)
    tell('To have the requirements checked, remove their #, or import with --requirements.');
  for (const each of written) tell(`Wrote ${each}`);
}

function optionsOf(flags: Flags): ImportOptions {
  const parsed = <Value>(
    flag: 'layers' | 'units' | 'crop' | 'width' | 'region',
    read: (text: string) => Value,
  ): Value | undefined => {
    const text = flags[flag];
    try {
      return text === undefined ? undefined : read(text);
    } catch (error) {
      throw error instanceof InputError ? new UsageError(`--${flag}: ${error.message}`) : error;
    }
  };
  return {
    layers: parsed('layers', parseLayers),
    units: parsed('units', parseUnits),
    crop: parsed('crop', parseCrop),
    widthM: parsed('width', parseWidth),
    region: parsed('region', parseRegion),
    requirements: flags.requirements,
  };
}
