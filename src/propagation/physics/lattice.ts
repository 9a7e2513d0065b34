// Waves on the pixel lattice. In air the field obeys (4 - k²)·V - Σ neighbours' V = 4j·sin θ · source.

/** The simulated wavelength in pixels. The real one would need pixels of 2 cm or less. */
const WAVELENGTH_PIXELS = 6;

/** The phase delay of one link. */
export const THETA = (2 * Math.PI) / (WAVELENGTH_PIXELS * Math.SQRT2);
export const K_SQUARED = 4 * (1 - Math.cos(THETA));
/** The phase from pixel to pixel of a wave along an axis. */
export const KAPPA = Math.acos(1 - K_SQUARED / 2);

// r·|V|² far from a unit source, by stationary phase.
const SOURCE_SQUARED = 16 * Math.sin(THETA) ** 2;
export const SPREAD_ON_AXIS = SOURCE_SQUARED / (8 * Math.PI * Math.sin(KAPPA));
const SPREAD_ON_DIAGONAL = SOURCE_SQUARED / (4 * Math.SQRT2 * Math.PI * Math.sin(2 * THETA));
/** |V|² on the source's own pixel. */
const POWER_AT_SOURCE = 1.04;

/** |V|² in empty space, (dx, dy) pixels from a unit source. */
export function freeSpacePower(dx: number, dy: number): number {
  const squared = dx * dx + dy * dy;
  if (squared < 0.25) return POWER_AT_SOURCE;
  const diagonality = (4 * dx * dx * dy * dy) / (squared * squared);
  return (SPREAD_ON_AXIS + (SPREAD_ON_DIAGONAL - SPREAD_ON_AXIS) * diagonality) / Math.sqrt(squared);
}

/** The wave vector, in radians a pixel, of a plane wave whose fronts face `angle`. */
export function waveVector(angle: number): [number, number] {
  const k = KAPPA + (Math.SQRT2 * THETA - KAPPA) * Math.sin(2 * angle) ** 2;
  return [k * Math.cos(angle), k * Math.sin(angle)];
}

/** The wave vector of the plane wave whose energy travels along `angle`, that is along (sin kx, sin ky). */
export function waveVectorAlong(angle: number): [number, number] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  // The dispersion relation, cos kx + cos ky = 2 - k²/2, by bisection.
  let [low, high] = [0, 1];
  while (high - low > 1e-12) {
    const size = (low + high) / 2;
    if (Math.sqrt(1 - (size * cos) ** 2) + Math.sqrt(1 - (size * sin) ** 2) > 2 - K_SQUARED / 2) low = size;
    else high = size;
  }
  return [Math.asin(low * cos), Math.asin(low * sin)];
}
