import { posix } from 'node:path';
import * as vscode from 'vscode';
import { Cancelled, InputError } from '../../../base';
import type { ImportSummary } from '../../../formats/import/types';
import type { PlanChange } from '../../../plan/change';
import type { Picture } from '../../../plan/plan';
import type { Answers, Task } from '../../../present/review-protocol';
import type { OpenedImport } from '../../../runtime/threads';
import type { FloorFacts } from '../language/building';
import { describeFailure, notify } from '../notify';
import type { OpenPlan } from '../plans/open-plan';
import { review } from '../preview/review';
import { withoutIcons } from '../wording';
import { reportImport } from './import-report';
import { withProgress } from './progress';
import type { Services } from './register';

/** A floor as it was when its review began. */
interface Reviewed {
  plan: OpenPlan;
  floor: number;
  picture: Picture;
  present: Task['present'];
  source: OpenedImport;
}

/** Finds the walls in the picture of a floor: of the one given, else the one in the preview, else one that has a picture. */
export async function findWalls(
  { engine, previews, extension }: Services,
  plan: OpenPlan,
  given?: number,
): Promise<void> {
  const { floors, units } = await plan.language.ask('building');
  const floor = await floorWithPicture(floors, given ?? previews.of(plan)?.floor);
  const { name, picture, isDrawn } = floors[floor] ?? {};
  if (!picture) {
    return void notify('info', 'Walls are found in a picture of the floor, and this plan has none.', {
      'Choose a Picture…': () => previews.show(plan).tell({ type: 'choosePicture' }),
    });
  }
  const bytes = await plan.files.read(picture.path).catch((error: unknown) => {
    throw new InputError(describeFailure(error), { file: picture.path });
  });
  const present = await plan.language.ask('wallsOnPicture', floor);
  const outcomes: Task['outcomes'] = [
    { outcome: 'addWalls', label: 'Keep the floor’s walls' },
    ...(present.length > 0 ? [{ outcome: 'replaceWalls', label: 'Remove the floor’s walls' } as const] : []),
  ];
  const source = engine.openImport({ name: posix.basename(picture.path), bytes });
  const reviewed = await review(extension, {
    title: `Walls of ${name}`,
    column: previews.of(plan)?.panel.viewColumn,
    source,
    task: { outcomes, answers: { widthM: picture.widthM }, units, isScaleFixed: isDrawn, present },
    write: (answers, outcome) =>
      write({ plan, floor, picture, present, source }, answers, outcome === 'replaceWalls'),
  }).finally(() => source.close());
  if (!reviewed) return;
  previews.show(plan).tell({ type: 'show', floor });
  reportImport('Added', picture.path, reviewed.written, reviewed);
}

/** -1 if there is none. */
async function floorWithPicture(floors: FloorFacts[], inSight = -1): Promise<number> {
  if (floors[inSight]?.picture) return inSight;
  const items = floors.flatMap(({ name, picture }, index) =>
    picture ? { label: withoutIcons(name), description: withoutIcons(picture.path), index } : [],
  );
  if (items.length < 2) return items.at(0)?.index ?? -1;
  const chosen = await vscode.window.showQuickPick(items, {
    title: 'Find Walls',
    placeHolder: 'On which floor?',
  });
  if (!chosen) throw new Cancelled();
  return chosen.index;
}

async function write(reviewed: Reviewed, answers: Answers, replace: boolean): Promise<ImportSummary> {
  const {
    plan,
    floor,
    picture: { path, at, widthM },
    source,
  } = reviewed;
  plan.requireOpen();
  const { version } = plan.document;
  await refuseIfChanged(reviewed);
  const scaling: PlanChange[] =
    answers.widthM && answers.widthM !== widthM
      ? [{ kind: 'setPicture', floor, path, at, widthM: answers.widthM }]
      : [];
  const planText = await plan.language.ask('textAfter', scaling);
  const { change, summary } = await withProgress('Adding the walls', (control) =>
    source.run('findWalls', { options: answers, planText, floor, replace }, control),
  );
  await plan.writer.apply(version, [...scaling, change]);
  return summary;
}

/** The walls that the user accepted fit only the picture and the walls that the review showed. */
async function refuseIfChanged({ plan, floor, picture, present }: Reviewed): Promise<void> {
  const now = (await plan.language.ask('building')).floors.at(floor)?.picture;
  const isSame =
    now?.path === picture.path &&
    now.widthM === picture.widthM &&
    JSON.stringify(await plan.language.ask('wallsOnPicture', floor)) === JSON.stringify(present);
  if (!isSame)
    throw new InputError(
      'The floor’s picture or walls have changed meanwhile. Undo that, or run Find Walls again.',
    );
}
