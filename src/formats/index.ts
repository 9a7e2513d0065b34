// The light readers and writers. The importers have their own entry, ./import, and so have the exports, ./export.
export { readMsi } from './antenna/msi';
export { columnsSpelled, isPixel, type Column } from './csv/columns';
export { NumberReader } from './csv/numbers';
export { placeOnFloor, placeWarnings, typedPlace, type PictureSizes, type TypedPlace } from './csv/places';
export { PlanNames } from './csv/plan-names';
export { readPointList, writePointList } from './csv/point-list';
export { bandAt, megahertzIn, widthIn } from './csv/radio-cells';
export { SCAN_TITLES, scanCells, scanCsv, type PlacedNetwork, type ScanColumn } from './csv/scan-rows';
export { readTable, type Row, type Table } from './csv/table';
export { csvRows, writeCsv, type Cell } from './csv/write';
export * from './text';
export { readHeatmapper, type Heatmap } from './scans/heatmapper';
export { readScan } from './scans/read-scan';
export type { HeardNetwork } from './scans/scan';
