import type { SizedLabel } from './labels';

/** What a title says that its view shows: a floor, perhaps one, or something else. */
export type Subject = 'floor' | 'plan' | 'other';

// In the larger European and Asian languages. The first that fits counts: a roof plan is no floor.
const SUBJECTS: [Subject, RegExp][] = [
  ['other', /\b(site|roof|key|location|vicinity|foundation|framing|grading|landscape) ?(plan|map)|lageplan/i],
  ['floor', /\bfloor ?plan|grundriss/i],
  [
    'other',
    /\b(elevations?|sections?|details?|schedules?|cover sheet|index|dach(auf|drauf)sicht|\w*ansicht(en)?|schnitte?|coupes?|fa[cç]ades?|toiture|plan de (masse|situation)|alzados?|secci[oó]n|cubierta|prospett[oi]|sezion[ei]|doorsnede|gevels?)\b|разрез|фасад|立面|剖面|断面/i,
  ],
  [
    'floor',
    /(?<!\p{L})((floor|level|storey) -?\d+|(ground|first|second|third|\d+(st|nd|rd|th)) floor|basement|mezzanine|\w*geschoss|[ée]tage|rez.de.chauss[ée]e|planta|pianta|piano|plattegrond|verdieping|rzut)(?!\p{L})|этаж|平面/iu,
  ],
  ['plan', /\b(plan|layout)\b|план/i],
];
const LONGEST = 60;
/** Of the largest title's size. What is smaller is a note. */
const LEAST_SHARE = 0.7;

export interface Title extends SizedLabel {
  subject: Subject;
}

/** The labels that may name a view. */
export function titlesAmong(labels: SizedLabel[]): Title[] {
  return labels.flatMap((label) => {
    const isNote =
      label.text.length > LONGEST || /\b(see|refer|notes?|legend|siehe|voir)\b/i.test(label.text);
    const subject = isNote ? undefined : SUBJECTS.find(([, words]) => words.test(label.text))?.[0];
    return subject ? [{ ...label, subject }] : [];
  });
}

/** The title of the whole page: of the large ones, a floor's if there is one. */
export function pageTitle(labels: SizedLabel[]): Title | undefined {
  const titles = titlesAmong(labels).sort((a, b) => b.sizeMm - a.sizeMm);
  const large = titles.filter(({ sizeMm }) => sizeMm >= LEAST_SHARE * titles[0].sizeMm);
  return large.find(({ subject }) => subject === 'floor') ?? large.at(0);
}
