import { Amendment, type ActionOf, type SurveyAction, type SurveyEdit, type SurveyFolder } from './amendment';
import { addHeatmap } from './heatmap';
import { assign, asSurveyed, record } from './owners';
import { addScan, deletePoint, movePoint } from './points';

type Kind = SurveyAction['kind'];
/** Each gives the summary. */
type Amender<Each extends Kind> = (amendment: Amendment, action: ActionOf<Each>) => string;

const AMENDERS: { [Each in Kind]: Amender<Each> } = {
  addScan,
  addHeatmap,
  movePoint,
  deletePoint,
  assign,
  record,
  asSurveyed,
};

/** Throws an `InputError` where the action does not fit. */
export function amendSurvey(folder: SurveyFolder, action: SurveyAction): SurveyEdit {
  const amendment = new Amendment(folder);
  return amendment.finish((AMENDERS[action.kind] as Amender<Kind>)(amendment, action));
}
