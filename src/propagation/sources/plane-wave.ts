// A wave from far away enters through a ring of sources just inside the absorbing layer. With M the pixels
// within the ring and L the lattice's operator, the sources L·(M·V) give the wave V within, and nothing outside.
import { ABSORBING_PIXELS, type GridExtent } from '../../plan/grid-extent';
import { LANES } from '../assembly/layout';
import { complex } from '../physics/complex';
import { THETA, waveVectorAlong } from '../physics/lattice';
import type { Excitation } from './aperture';
import type { GridSource } from './source';

/** Waves are solved from this many bearings. */
export const BEARINGS = 32;

/** Of unit power in each lane. `bearing` counts anticlockwise from east to where it comes from; the lanes fan out over its share. */
export function planeWave({ columns, rows }: GridExtent, bearing: number): GridSource {
  const excitations: Excitation[] = [];
  const first = ABSORBING_PIXELS;
  const [lastX, lastY] = [columns - first - 1, rows - first - 1];
  for (let lane = 0; lane < LANES; lane++) {
    const [kx, ky] = waveVectorAlong((2 * Math.PI * (bearing + (lane + 0.5) / LANES - 0.5)) / BEARINGS);
    const drive = (x: number, y: number, sign: number, fromX: number, fromY: number): void => {
      const [size, phase] = [sign / (4 * Math.sin(THETA)), kx * fromX + ky * fromY];
      excitations.push({ x, y, lane, weight: complex(size * Math.cos(phase), size * Math.sin(phase)) });
    };
    const link = (x: number, y: number, outX: number, outY: number): void => {
      drive(x, y, 1, outX, outY);
      drive(outX, outY, -1, x, y);
    };
    for (let x = first; x <= lastX; x++) {
      link(x, first, x, first - 1);
      link(x, lastY, x, lastY + 1);
    }
    for (let y = first; y <= lastY; y++) {
      link(first, y, first - 1, y);
      link(lastX, y, lastX + 1, y);
    }
  }
  return { lanes: [], centre: { x: 0, y: 0 }, excitations, faintest: 0 };
}
