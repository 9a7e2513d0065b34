// The importers. This entry is heavy: load it only when a file is imported.
import { Draft } from './draft';
import { importDrawing } from './dxf/import-drawing';
import { select } from './dxf/selection';
import { importProject } from './ekahau/import-project';
import { unscaledFloorsOf } from './ekahau/storeys';
import { finish } from './finish';
import { openFile } from './open-file';
import { importIntent, unscaledFloorplans } from './openintent/import-intent';
import { settleRadios } from './radio-settings';
import type { ImportOptions, ImportResult, Inspection, NamedFile } from './types';

export { IMPORT_EXTENSIONS, parseCrop, parseLayers, parseRegion, parseUnits, parseWidth } from './options';
export * from './types';
export { inspectionText, summaryText } from './wording';

/** What the user should be asked before `importFile`, given the answers so far. */
export function inspectFile(file: NamedFile, options: ImportOptions = {}): Inspection {
  const opened = openFile(file);
  const { format } = opened;
  if (format === 'dxf')
    return { format, drawing: select(opened.drawing, options).inspection, unscaledFloors: [] };
  return {
    format,
    unscaledFloors:
      format === 'ekahau' ? unscaledFloorsOf(opened.project) : unscaledFloorplans(opened.intent),
  };
}

/** A plan without errors, the files to write beside it, and a summary; or an `InputError`. */
export function importFile(file: NamedFile, options: ImportOptions = {}): ImportResult {
  const opened = openFile(file);
  const draft = new Draft(options.planName ?? file.name.replace(/\.[^.]*$/, ''));
  for (const { message } of opened.warnings ?? []) draft.warn(message);
  if (opened.format === 'dxf') importDrawing(opened.drawing, options, draft);
  else if (opened.format === 'ekahau') importProject(opened.project, options, draft);
  else importIntent(opened.intent, options, draft);
  settleRadios(draft, options.region);
  return { format: opened.format, ...finish(draft, file.name, options), files: draft.files };
}
