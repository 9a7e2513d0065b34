import type { Contents } from '../../plan/change';
import type { AccessPoint, Plan, Point, Radio } from '../../plan/plan';
import { modelNamed } from '../../plan/radios';
import { shifted } from '../numbers';
import { accessPointLines, clientLine, spotLine } from '../print/devices';
import { areaLines, structureLines } from '../print/shapes';
import type { Keyword } from '../syntax/forms';
import type { Change, EditWriter } from './edit-writer';
import { addToFloor } from './placement';

export function paste(writer: EditWriter, { floor, contents, by }: Change<'paste'>): void {
  for (const [keyword, lines] of linesOfCopies(writer, contents, by))
    if (lines.length > 0) addToFloor(writer, floor, keyword, lines);
}

/** In the usual order of a floor, each under the keyword that it goes with. */
export function linesOfCopies(writer: EditWriter, contents: Contents, by: Point): [Keyword, string[]][] {
  const { plan } = writer;
  const moved = (points: Point[]): Point[] => points.map((point) => shifted(point, by));
  const polygonal = <Shape extends { polygon: Point[] }>(shape: Shape): Shape => ({
    ...shape,
    polygon: moved(shape.polygon),
  });
  const device = <Device extends { name: string; at: Point }>(original: Device): Device => ({
    ...original,
    name: writer.nameAfter(original.name),
    at: shifted(original.at, by),
  });
  const walls = (...kinds: Keyword[]): [Keyword, string[]] => {
    const structures = contents.structures
      .filter(({ kind }) => kinds.includes(kind))
      .map((structure) => ({ ...structure, points: moved(structure.points) }));
    return [kinds[0], structureLines(plan, { structures })];
  };
  return [
    walls('outline'),
    walls('wall', 'room'),
    walls('door', 'window'),
    ['zone', areaLines(plan, { zones: contents.zones.map(polygonal), areas: contents.areas.map(polygonal) })],
    ['spot', contents.spots.map((spot) => spotLine(plan, device(spot)))],
    ['ap', contents.accessPoints.flatMap((each) => accessPointLines(plan, untuned(plan, device(each))))],
    ['client', contents.clients.map((client) => clientLine(plan, device(client)))],
  ];
}

/** An address belongs to one radio, and a copy on the same channel would jam its original. */
function untuned(plan: Plan, accessPoint: AccessPoint): AccessPoint {
  const ofModel = modelNamed(plan, accessPoint.model)?.radios;
  const radios = accessPoint.radios.map((radio, index): Radio => {
    const { channel, bond, locked = false } = (accessPoint.neighbour ? radio : ofModel?.[index]) ?? {};
    return { ...radio, channel, bond, locked, bssid: undefined };
  });
  return { ...accessPoint, radios };
}
