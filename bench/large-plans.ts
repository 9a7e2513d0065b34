// Plans made from the office: wider, taller, and several apart.
import { planText } from './measure';

const [WIDTH_M, DEPTH_M] = [100, 60];
const isOnFloor = (line: string): boolean => /^(outline|wall|door|ap) /.test(line);

function office(): { heading: string; contents: string } {
  const lines = planText('office').split('\n');
  return {
    heading: lines.filter((line) => !isOnFloor(line)).join('\n'),
    contents: lines.filter(isOnFloor).join('\n'),
  };
}

function withPoints(text: string, move: (x: number, y: number) => [number, number]): string {
  return text.replace(
    /\(([\d.]+), ([\d.]+)\)/g,
    (_, x: string, y: string) =>
      `(${move(Number(x), Number(y))
        .map((m) => m.toFixed(2))
        .join(', ')})`,
  );
}

/** Copies that `turn` mirrors differ, so that they share no part of a tree. */
function mirrored(turn: number, x: number, y: number): [number, number] {
  return [turn % 2 ? WIDTH_M - x : x, turn & 2 ? DEPTH_M - y : y];
}

/** Five floors, with two radios in each access point. */
export function tower(varied: boolean): string {
  const { heading, contents } = office();
  const floors = [0, 1, 2, 3, 4].map((floor) =>
    withPoints(`floor f${floor}\n${contents}`, (x, y) =>
      varied ? mirrored(floor, x * (floor === 4 ? 0.997 : 1), y) : [x, y],
    ).replace(
      /^ap (\S+) (at \(.*\)).*$/gm,
      `ap f${floor}-$1 $2\nradio 2.4GHz channel 1\nradio 5GHz standard 802.11a channel 36`,
    ),
  );
  const materials = heading.replace(/ loss (\d+)/g, (loss, db: string) =>
    varied ? ` loss 2.4GHz ${db} 5GHz ${Number(db) + 1} 6GHz ${Number(db) + 2}` : loss,
  );
  return [materials, ...floors].join('\n');
}

/** One floor of offices side by side, each stretched a little differently. */
export function wideFloor(widthM: number, depthM: number, resolution: string): string {
  const { heading, contents } = office();
  const [across, up] = [Math.round(widthM / WIDTH_M), Math.round(depthM / DEPTH_M)];
  const uneven = (share: number): number => share + 0.01 * Math.sin(Math.PI * share) * Math.sin(23 * share);
  const offices = Array.from({ length: across * up }, (_, index) =>
    withPoints(contents, (x, y) => {
      const [ownX, ownY] = mirrored(index, x, y);
      return [
        widthM * uneven(((index % across) + ownX / WIDTH_M) / across),
        depthM * uneven((Math.floor(index / across) + ownY / DEPTH_M) / up),
      ];
    })
      .replace(/^outline/m, `room o${index}`)
      .replace(/^ap /gm, `ap o${index}-`),
  );
  return [
    heading.replace(/^resolution.*/m, resolution),
    `outline heavy (0, 0) (${widthM}, ${depthM})`,
    ...offices,
  ].join('\n');
}

/** Four offices round a square, with `gapM` between them. */
export function campus(gapM: number): string {
  const { heading, contents } = office();
  const offices = [0, 1, 2, 3].map((index) =>
    withPoints(contents, (x, y) => {
      const [ownX, ownY] = mirrored(index, x, y);
      return [ownX + (index % 2) * (WIDTH_M + gapM), ownY + (index >> 1) * (DEPTH_M + gapM)];
    }).replace(/^ap /gm, `ap o${index}-`),
  );
  return [heading.replace(/^resolution.*/m, ''), ...offices].join('\n');
}
