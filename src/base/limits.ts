const MIB = 1024 * 1024;

/** Past any of these, input is refused before anything large is allocated. */
export const LIMITS = {
  planBytes: 16 * MIB,
  /** Straight stretches of wall in a plan, after `repeat`. */
  wallSegments: 200_000,
  radios: 2_000,
  modelRadios: 16,
  spots: 2_000,
  clients: 2_000,
  floors: 64,
  /** Width or depth of one floor. */
  floorSpanM: 2_000,
  /** Pixels of one grid, margin included, and of all the grids of a floor. */
  gridPixels: 4_000_000,
  floorPixels: 16_000_000,
  /** Past this, buildings that stand apart get a grid each, and without a `resolution` the step grows to 0.2 m. */
  quickGridPixels: 1_000_000,
  /** Without a `resolution`, the floors share this many. */
  usualPlanPixels: 32_000_000,
  /** Cells times transmitters: each pair takes four bytes. */
  coverageValues: 640_000_000,
  /** The cells that each `users` line covers, added up. */
  userCells: 5_000_000,
  surveyRows: 500_000,
  /** Other people's radios that interfere as a survey heard them. Past this, the faintest are left out. */
  heardRadios: 500,
  /** A survey, point list, antenna file, picture or file to import. */
  fileBytes: 256 * MIB,
  unpackedBytes: 512 * MIB,
  /** Of a PNG or JPEG in which walls are to be found. */
  picturePixels: 100_000_000,
  /** An SVG or a page of a PDF is drawn with at most this many. */
  renderedPixels: 25_000_000,
  pdfPages: 500,
  /** Either side of a page. */
  pdfPageMm: 5_080,
  /** Paths, texts and pictures on one page. */
  pdfObjects: 1_000_000,
} as const;
