import { UNCONTROLLED, type Control } from '../../base/control';
import { InputError } from '../../base/input-error';
import { Draft } from './draft';
import { select } from './dxf/selection';
import { drawingSource } from './dxf/source';
import { importProject } from './ekahau/import-project';
import { unscaledFloorsOf } from './ekahau/storeys';
import { finish } from './finish';
import type { OpenedFile } from './open-file';
import { importIntent, unscaledFloorplans } from './openintent/import-intent';
import { settleRadios } from './radio-settings';
import { floorsAbove, wallsUnderPicture } from './sheets/changes';
import { review } from './sheets/review';
import { importSheets } from './sheets/sheets';
import type { Source } from './source';
import type {
  ImportedChange,
  ImportFormat,
  ImportInput,
  ImportOperations,
  ImportOptions,
  ImportResult,
  Inspection,
  Review,
} from './types';

type Unread = { format: 'pdf' | 'picture' };
type Contents = Exclude<OpenedFile, Unread> | (Extract<OpenedFile, Unread> & { source: Source });

/** One file, which answers any number of questions and keeps what is slow to work out. */
export class Importer implements ImportOperations {
  private drawing?: Source;

  constructor(
    private readonly name: string,
    private readonly contents: Contents,
  ) {}

  get format(): ImportFormat {
    return this.contents.format;
  }

  inspect({ options }: ImportInput<'inspect'>): Inspection {
    const { contents } = this;
    const { format } = contents;
    if (format === 'ekahau') return { format, unscaledFloors: unscaledFloorsOf(contents.project) };
    if (format === 'openintent') return { format, unscaledFloors: unscaledFloorplans(contents.intent) };
    if (format === 'dxf')
      return { format, drawing: select(contents.drawing, options).inspection, unscaledFloors: [] };
    return { format, pages: contents.source.pages, unscaledFloors: [] };
  }

  review(input: ImportInput<'review'>, control: Control = UNCONTROLLED): Review {
    return review(this.source(), input, this.draft(input.options), control);
  }

  import({ options }: ImportInput<'import'>, control: Control = UNCONTROLLED): ImportResult {
    const { contents } = this;
    const draft = this.draft(options);
    if (contents.format === 'ekahau') importProject(contents.project, options, draft);
    else if (contents.format === 'openintent') importIntent(contents.intent, options, draft);
    else importSheets(this.source(), options, draft, control);
    settleRadios(draft, options.region);
    return { format: contents.format, ...finish(draft, this.name, options), files: draft.files };
  }

  addFloors(input: ImportInput<'addFloors'>, control: Control = UNCONTROLLED): ImportedChange {
    return floorsAbove(this.source(), input, this.draft(input.options), control);
  }

  findWalls(input: ImportInput<'findWalls'>, control: Control = UNCONTROLLED): ImportedChange {
    return wallsUnderPicture(this.source(), input, this.draft(input.options), control);
  }

  private draft({ planName }: ImportOptions): Draft {
    const draft = new Draft(planName ?? this.name.replace(/\.[^.]*$/, ''));
    for (const { message } of this.contents.warnings ?? []) draft.warn(message);
    return draft;
  }

  private source(): Source {
    const { contents } = this;
    if (contents.format === 'dxf') return (this.drawing ??= drawingSource(contents.drawing));
    if ('source' in contents) return contents.source;
    throw new InputError(
      'Only a drawing, a PDF or a picture can be added to a plan. Import this project as a plan of its own.',
    );
  }
}
