import type { Control } from '../../base/control';
import type { ListedRadio } from '../../plan/measurements';
import type { Plan } from '../../plan/plan';
import { distinctPlaces } from '../places';
import type { Predictor, WholeSurvey } from '../survey';
import { guessOurs } from './guess';
import { loudestDbm } from './scanned-radios';

/** Loudest first. */
export function listedRadios(
  plan: Plan,
  { scanned }: WholeSurvey,
  predictor: Predictor,
  control: Control,
): ListedRadio[] {
  const guesses = guessOurs(plan, scanned, predictor, control);
  return scanned.map(({ rows, radio, stranger, ...shown }) => ({
    ...shown,
    loudestDbm: loudestDbm({ rows }),
    places: distinctPlaces(rows.filter(({ heard }) => heard)).length,
    owner: radio ? { radio } : stranger === 'foreign' ? 'neighbour' : 'ignored',
    guess: guesses.get(shown.id),
  }));
}
