import * as vscode from 'vscode';
import { Cancelled, InputError } from '../../../base';
import { additionIn, type Addition } from '../../../formats/import/addition';
import { IMPORT_EXTENSIONS, parseWidth } from '../../../formats/import/options';
import {
  isSheet,
  type ImportOptions,
  type Inspection,
  type UnscaledFloor,
} from '../../../formats/import/types';
import { checkSize } from '../../../formats/text/file-size';
import type { Task } from '../../../present/review-protocol';
import { describeFailure } from '../notify';
import type { OpenPlan } from '../plans/open-plan';
import { review, type Reviewed } from '../preview/review';
import { fileName } from '../uris';
import { withoutIcons } from '../wording';
import { reportAmendment, reportImport } from './import-report';
import { addFloors, writeNewPlan, type Importing, type Written } from './import-writing';
import { withProgress } from './progress';
import type { Services } from './register';

// DWG is listed so that its owners learn what to bring instead.
const FILTERS = { 'Picture, PDF, DXF, Ekahau or OpenIntent': [...IMPORT_EXTENSIONS, 'dwg'] };
const ANY_FILE = {
  'Building, survey or list of access points': [...IMPORT_EXTENSIONS, 'dwg', 'csv', 'tsv', 'txt'],
};

const NOUNS = { list: 'a list of access points', heatmap: 'a survey of wifi-heatmapper' };

export async function importFile(services: Services, given?: vscode.Uri): Promise<void> {
  const plan = services.previews.planInSight;
  const uri =
    given ??
    (
      await vscode.window.showOpenDialog({ title: 'Import a Building, Survey or List', filters: ANY_FILE })
    )?.[0];
  if (uri) await importFrom(services, uri, plan);
}

export async function importFloor(services: Services, plan: OpenPlan): Promise<void> {
  if (!plan.files.folder) throw new InputError('Save the plan first, so that a picture can lie beside it.');
  const dialog = { title: 'Import a Floor', filters: FILTERS, defaultUri: plan.files.folder };
  const uri = (await vscode.window.showOpenDialog(dialog))?.[0];
  if (uri) await importFrom(services, uri, plan, true);
}

async function importFrom(
  services: Services,
  uri: vscode.Uri,
  plan?: OpenPlan,
  asFloor = false,
): Promise<void> {
  checkSize((await vscode.workspace.fs.stat(uri)).size);
  const name = fileName(uri);
  const bytes = await vscode.workspace.fs.readFile(uri);
  const kind = additionIn(bytes);
  if (kind) return importInto(plan, { kind, name, bytes });
  const source = services.engine.openImport({ name, bytes });
  try {
    const inspection = await withProgress(`Reading ${name}`, (control) => {
      control.signal?.addEventListener('abort', () => source.close());
      return source.run('inspect', { options: {} }, control);
    });
    const importing = { uri, source };
    if (asFloor && !isSheet(inspection.format))
      throw new InputError(
        'A floor comes from a picture, a PDF or a DXF. For this project, run WILDE: Import….',
      );
    const done = isSheet(inspection.format)
      ? await reviewImport(services, importing, plan, asFloor)
      : { written: await writeNewPlan(importing, await askImportOptions(inspection)) };
    if (done) await present(name, done);
  } finally {
    source.close();
  }
}

async function reviewImport(
  { extension }: Services,
  importing: Importing,
  plan: OpenPlan | undefined,
  asFloor: boolean,
): Promise<Reviewed<Written> | undefined> {
  const outcomes: Task['outcomes'] = [{ outcome: 'newPlan', label: 'Into a new plan' }];
  const facts = plan?.files.folder && !plan.document.isClosed && (await plan.language.ask('building'));
  if (facts) {
    const into = { outcome: 'addFloors', label: `Into ${fileName(plan.document.uri)}` } as const;
    const isBlank = facts.floors.every(({ isDrawn, picture }) => !isDrawn && !picture);
    outcomes.splice(asFloor || isBlank ? 0 : 1, 0, into);
  }
  return review(extension, {
    title: `Import ${fileName(importing.uri)}`,
    source: importing.source,
    task: { outcomes, answers: {}, units: facts ? facts.units : 'm' },
    write: (answers, outcome) =>
      plan && outcome === 'addFloors'
        ? addFloors(importing, answers, plan)
        : writeNewPlan(importing, answers),
  });
}

async function present(name: string, { written, seen }: Reviewed<Written>): Promise<void> {
  const { plan, floor, summary, dormantRequirements } = written;
  await vscode.commands.executeCommand('wilde.openPreview', plan);
  if (floor !== undefined) await vscode.commands.executeCommand('wilde.showInPreview', plan, { floor });
  const switchOn = (): unknown => vscode.commands.executeCommand('wilde.switchOnRequirements', plan);
  reportImport('Imported', name, summary, {
    seen,
    actions: dormantRequirements ? { 'Switch On Requirements': switchOn } : {},
  });
}

/** A file that makes no plan goes into one that is open. */
async function importInto(
  plan: OpenPlan | undefined,
  { kind, name, bytes }: { kind: Addition; name: string; bytes: Uint8Array },
): Promise<void> {
  if (!plan)
    throw new InputError(`This is ${NOUNS[kind]}, which goes into a plan. Open that, and import again.`);
  if (kind === 'heatmap') reportAmendment(await plan.writer.amendSurvey({ kind: 'addHeatmap', bytes }));
  else {
    const { version } = plan.document;
    const { change, taken } = await plan.engine.run('addList', { source: name, bytes });
    await plan.writer.apply(version, change.changes);
    reportImport('Imported', name, taken);
  }
  await vscode.commands.executeCommand('wilde.openPreview', plan.document.uri);
}

/** Asks what a planning tool's project does not say. Throws `Cancelled` if the user backs out. */
async function askImportOptions({ unscaledFloors }: Inspection): Promise<ImportOptions> {
  const widths: [string, number][] = [];
  for (const floor of unscaledFloors) widths.push([floor.name, await askWidth(floor)]);
  return widths.length > 0 ? { widthM: Object.fromEntries(widths) } : {};
}

async function askWidth({ name, widthPixels, heightPixels }: UnscaledFloor): Promise<number> {
  const text = await vscode.window.showInputBox({
    title: `Import: Scale of ${withoutIcons(name)}`,
    prompt: `This floor has no scale. How wide is its picture (${widthPixels} × ${heightPixels} pixels) in reality?`,
    placeHolder: 'Such as 40 m or 130 ft',
    ignoreFocusOut: true,
    validateInput(typed) {
      try {
        return void parseWidth(typed);
      } catch (error) {
        return describeFailure(error);
      }
    },
  });
  if (text === undefined) throw new Cancelled();
  return parseWidth(text);
}
