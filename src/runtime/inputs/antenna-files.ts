import { readMsi } from '../../formats/antenna/msi';
import { decodeText } from '../../formats/text';
import type { AntennaPattern, Plan } from '../../plan/plan';
import type { NamedFiles } from './named-files';
import { problemFrom, problemIn, type Problem } from './problems';

export interface AntennaFiles {
  patterns: Map<string, AntennaPattern>;
  problems: Problem[];
}

/** A file that cannot be read is an error, since the figures would be those of another antenna. */
export function readAntennaFiles({ antennaFiles }: Plan, files: NamedFiles): Promise<AntennaFiles> {
  return files.remembered('antennas', antennaFiles, async () => {
    const read: AntennaFiles = { patterns: new Map(), problems: [] };
    for (const file of antennaFiles) {
      try {
        const { pattern, warnings } = readMsi(decodeText(await files.bytes(file.path)).text);
        read.patterns.set(file.name.toLowerCase(), pattern);
        read.problems.push(...warnings.map(({ message, line }) => problemIn(file, 'warning', message, line)));
      } catch (error) {
        read.problems.push(problemFrom(error, file, 'error'));
      }
    }
    return read;
  });
}
