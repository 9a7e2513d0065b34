import * as vscode from 'vscode';
import type { Task } from '../../../present/review-protocol';
import { InputError } from '../../../base/input-error';
import { additionIn } from '../../../formats/import/addition';
import { IMPORT_EXTENSIONS } from '../../../formats/import/options';
import { isSheet } from '../../../formats/import/types';
import { checkSize } from '../../../formats/text/file-size';
import type { OpenPlan } from '../plans/open-plan';
import { review, type Reviewed } from '../preview/review';
import { fileName } from '../uris';
import { importInto } from './import-into';
import { askImportOptions } from './import-questions';
import { reportImport } from './import-report';
import { addFloors, writeNewPlan, type Importing, type Written } from './import-writing';
import { withProgress } from './progress';
import type { Services } from './services';

// DWG is listed so that its owners learn what to bring instead.
const FILTERS = { 'Picture, PDF, DXF, Ekahau or OpenIntent': [...IMPORT_EXTENSIONS, 'dwg'] };
const ANY_FILE = {
  'Building, survey or list of access points': [...IMPORT_EXTENSIONS, 'dwg', 'csv', 'tsv', 'txt'],
};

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
