/** A decoded picture: four bytes a pixel, in rows from the top. What is transparent counts as white paper. */
export interface Raster {
  width: number;
  height: number;
  rgba: Uint8Array;
}
