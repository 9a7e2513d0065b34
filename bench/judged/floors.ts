import type { Band } from '../../src/plan/radio-terms';
import { Random } from '../../src/search/random';

const PARTITIONS = ['drywall', 'brick', 'glass', 'concrete', 'wood'];
const CLIENTS = 24;

/** Keep these for judging. The model and the tuner are developed on the floors from 1 to 10, and from 101 on. */
export const FLOORS = [11, 12, 13, 14, 15, 16];

export interface Equipment {
  band: Band;
  widthMhz: number;
  /** As `channels` takes them. */
  channels: string;
}

/**
 * A made-up floor: rooms along both facades, a core between them, 8 to 12 access points without channels, and clients
 * anywhere. The seed decides its size, its walls and all places, whatever the equipment.
 */
export function floorText(seed: number, { band, widthMhz, channels }: Equipment): string {
  const random = new Random(seed);
  const [rooms, roomM, depthM] = [random.between(9, 14), random.between(4, 6), random.between(22, 34)];
  const [lengthM, rowM] = [rooms * roomM, random.between(5, 7)];
  const material = (): string => PARTITIONS[random.below(PARTITIONS.length)];
  const along = `repeat ${rooms} by (${roomM}, 0)`;
  const lines = [
    'region GB',
    'receiver ideal',
    'resolution 0.2',
    `channels ${band} ${channels}`,
    `outline concrete (0, 0) (${lengthM}, ${depthM})`,
    `room "South" ${material()} (0, 0) (${roomM}, ${rowM}) ${along}`,
    `door wood (0.5, ${rowM}) (1.4, ${rowM}) ${along}`,
    `room "North" ${material()} (0, ${depthM - rowM}) (${roomM}, ${depthM}) ${along}`,
    `door wood (0.5, ${depthM - rowM}) (1.4, ${depthM - rowM}) ${along}`,
  ];
  for (let x = random.between(2, 8), core = 1; x + 8 < lengthM; core++) {
    const end = Math.min(lengthM - 2, x + random.between(5, 14));
    lines.push(`room "Core ${core}" ${material()} (${x}, ${rowM + 2}) (${end}, ${depthM - rowM - 2})`);
    x = end + random.between(2, 9);
  }

  const within = (fromM: number, spanM: number): string => (fromM + spanM * random.next()).toFixed(2);
  const [columns, powerDbm] = [random.between(4, 6), random.between(11, 17)];
  for (let index = 0; index < 2 * columns; index++) {
    const x = within((((index >> 1) + 0.2) * lengthM) / columns, (0.6 * lengthM) / columns);
    const y = within((0.1 + 0.5 * (index % 2)) * depthM, 0.3 * depthM);
    lines.push(`ap a${index + 1} at (${x}, ${y})`, `  radio ${band} width ${widthMhz} power ${powerDbm}`);
  }
  for (let index = 1; index <= CLIENTS; index++)
    lines.push(`client c${index} at (${within(0.5, lengthM - 1)}, ${within(0.5, depthM - 1)})`);
  return `${lines.join('\n')}\n`;
}
