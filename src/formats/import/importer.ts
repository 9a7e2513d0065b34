import { InputError, UNCONTROLLED, type Control } from '../../base';
import { parsePlan } from '../../language';
import { drawingReader } from './dxf/reader';
import { select } from './dxf/selection';
import { importProject } from './ekahau/import-project';
import { unscaledFloorsOf } from './ekahau/storeys';
import { finish } from './finish';
import { ImportDraft } from './import-draft';
import type { OpenedFile } from './open-file';
import { importIntent, unscaledFloorplans } from './openintent/import-intent';
import { settleRadios } from './radio-settings';
import { floorsAbove, wallsUnderPicture } from './sheets/changes';
import type { SheetReader } from './sheets/reader';
import { review } from './sheets/review';
import { importSheets } from './sheets/sheets';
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
type Contents = Exclude<OpenedFile, Unread> | (Extract<OpenedFile, Unread> & { reader: SheetReader });

/** One file, which answers any number of questions and keeps what is slow to work out. */
export class Importer implements ImportOperations {
  private drawing?: SheetReader;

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
    return { format, pages: contents.reader.pages, unscaledFloors: [] };
  }

  review(input: ImportInput<'review'>, control: Control = UNCONTROLLED): Review {
    return review(this.reader(), input, this.draft(input.options), control);
  }

  import({ options }: ImportInput<'import'>, control: Control = UNCONTROLLED): ImportResult {
    const { contents } = this;
    const draft = this.draft(options);
    if (contents.format === 'ekahau') importProject(contents.project, draft);
    else if (contents.format === 'openintent') importIntent(contents.intent, draft);
    else importSheets(this.reader(), draft, control);
    settleRadios(draft);
    return { format: contents.format, ...finish(draft, this.name), files: draft.files };
  }

  addFloors(
    { options, planText }: ImportInput<'addFloors'>,
    control: Control = UNCONTROLLED,
  ): ImportedChange {
    const { plan } = parsePlan(planText);
    return floorsAbove(this.reader(), plan, this.draft({ ...options, planUnits: plan.units }), control);
  }

  findWalls(input: ImportInput<'findWalls'>, control: Control = UNCONTROLLED): ImportedChange {
    const { plan } = parsePlan(input.planText);
    const widthM = plan.floors[input.floor]?.picture?.widthM;
    const draft = this.draft({ ...input.options, planUnits: plan.units, widthM, floors: undefined });
    return wallsUnderPicture(this.reader(), plan, input, draft, control);
  }

  private draft(options: ImportOptions): ImportDraft {
    const draft = new ImportDraft(options.planName ?? this.name.replace(/\.[^.]*$/, ''), options);
    for (const { message } of this.contents.warnings ?? []) draft.warn(message);
    return draft;
  }

  private reader(): SheetReader {
    const { contents } = this;
    if (contents.format === 'dxf') return (this.drawing ??= drawingReader(contents.drawing));
    if ('reader' in contents) return contents.reader;
    throw new InputError(
      'Only a drawing, a PDF or a picture can be added to a plan. Import this project as a plan of its own.',
    );
  }
}
