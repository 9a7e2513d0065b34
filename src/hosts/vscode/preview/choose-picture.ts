import { chooseFile } from '../plans/choose-file';
import type { OpenPlan } from '../plans/open-plan';

/** Gives a floor a picture, laid over what the floor has already. The preview then offers to scale it. */
export async function choosePicture(plan: OpenPlan, floor: number): Promise<void> {
  const path = await chooseFile(plan, 'Choose a Picture of the Floor', {
    Pictures: ['png', 'jpg', 'jpeg', 'svg'],
  });
  if (path === undefined) return;
  const { version } = plan.document;
  const place = await plan.language.ask('placeForPicture', floor);
  await plan.writer.apply(version, [{ kind: 'setPicture', floor, path, ...place }]);
}
