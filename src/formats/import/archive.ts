import AdmZip from 'adm-zip';
import { InputError, LIMITS, sum } from '../../base';
import { mebibytes } from '../text/file-size';

const [STORED, DEFLATED] = [0, 8];

/** A zip file. Members are unpacked on demand, in memory, and never beyond their stated size. */
export class Archive {
  private readonly members: Map<string, AdmZip.IZipEntry>;

  constructor(bytes: Uint8Array) {
    try {
      const zip = new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { noSort: true });
      this.members = new Map(zip.getEntries().map((entry) => [entry.entryName.replaceAll('\\', '/'), entry]));
    } catch {
      throw new InputError(
        'The archive is cut off or damaged: its list of contents cannot be read. Copy or export it again.',
      );
    }
    const total = sum([...this.members.values()].map(({ header }) => header.size));
    if (total > LIMITS.unpackedBytes) {
      throw new InputError(
        `The archive unpacks to ${mebibytes(total)}, and the limit is ${mebibytes(LIMITS.unpackedBytes)}. Save a copy without surveys and photographs.`,
      );
    }
  }

  /** With forward slashes, and without what macOS adds. */
  names(): string[] {
    return [...this.members.keys()].filter((name) => !name.startsWith('__MACOSX/'));
  }

  read(name: string): Uint8Array | undefined {
    const member = this.members.get(name);
    if (!member) return undefined;
    const { encrypted, method } = member.header;
    if (encrypted) throw new InputError('The archive is protected by a password. Save it without one.');
    if (method !== STORED && method !== DEFLATED)
      throw new InputError(
        `"${name}" is packed in an unusual way (method ${method}). Zip it again with Deflate.`,
      );
    try {
      return member.getData();
    } catch {
      throw new InputError(
        `"${name}" in the archive is damaged: its size or checksum is wrong. Copy or export the file again.`,
      );
    }
  }
}
