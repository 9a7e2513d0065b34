import type { PictureSizes } from '../formats';
import { withoutMetadata } from '../formats/export/metadata';
import { MEDIA_TYPES, pictureExtension, pictureSize } from '../formats/text/picture-type';
import type { Plan } from '../plan/plan';
import { problemFrom, problemIn, type NamedFiles, type Problem } from './named-files';
import type { Revision } from './revision';

const NO_PICTURE = 'The file is not a PNG, JPEG or SVG picture. Save it as one of those.';

interface PlanWithFiles {
  plan: Plan;
  files: NamedFiles;
}

export interface Pictures {
  /** By the path that the plan states. */
  byPath: Map<string, { bytes: Uint8Array; mediaType: string }>;
  problems: Problem[];
}

/** A file that is no picture is left out with a warning, so a plan cannot smuggle one into a report. */
export async function readPictures({ plan, files }: PlanWithFiles): Promise<Pictures> {
  const pictures: Pictures = { byPath: new Map(), problems: [] };
  for (const { picture } of plan.floors) {
    if (!picture) continue;
    const bytes = await files.bytes(picture.path).catch((error: unknown) => {
      pictures.problems.push(problemFrom(error, picture, 'error'));
    });
    const extension = bytes && pictureExtension(bytes);
    if (extension) pictures.byPath.set(picture.path, { bytes, mediaType: MEDIA_TYPES[extension] });
    else if (bytes) pictures.problems.push(problemIn(picture, 'warning', NO_PICTURE));
  }
  return pictures;
}

/** As they go into a map, a report or an export. `problems` are only those that the revision lacks. */
export async function sharedPictures(revision: Revision): Promise<Pictures> {
  const { byPath, problems } = await readPictures(revision);
  for (const { picture } of revision.plan.floors) {
    const read = picture && byPath.get(picture.path);
    if (!read) continue;
    try {
      byPath.set(picture.path, { ...read, bytes: withoutMetadata(read.bytes) });
    } catch (error) {
      byPath.delete(picture.path);
      problems.push(problemFrom(error, picture, 'warning'));
    }
  }
  const known = new Set(revision.problems.map(({ message }) => message));
  return { byPath, problems: problems.filter(({ message }) => !known.has(message)) };
}

/** For tables whose places are in pixels. */
export async function pictureSizes(source: PlanWithFiles): Promise<PictureSizes> {
  const { byPath } = await readPictures(source);
  return new Map([...byPath].map(([path, { bytes }]) => [path, pictureSize(bytes)]));
}
