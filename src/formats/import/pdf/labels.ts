import { centreOf, isInside, longerSide, pointAlong, type Bounds } from '../../../plan/geometry';
import { gapBetween } from '../../../tracing/boxes';
import type { Label } from '../sheets/reader';
import type { Page } from './page';

export interface SizedLabel extends Label {
  /** About the height of its letters. */
  sizeMm: number;
}

const MOST_CHARACTERS = 200_000;
const LONGEST_LABEL = 200;
/** A gap of more letter heights parts two labels on one line. */
const WIDEST_GAP = 1.5;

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
const LONGEST_TITLE = 60;
/** A title smaller than this share of the largest is only a note. */
const LEAST_TITLE_SHARE = 0.7;

export interface Title extends SizedLabel {
  subject: Subject;
}

/** The lines of text among these objects of a page. */
export function labelsOf(page: Page, objects = page.objects): SizedLabel[] {
  page.switchOn(objects);
  return [...printed(page), ...commented(page)]
    .map((label) => ({
      ...label,
      text: label.text
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .slice(0, LONGEST_LABEL),
    }))
    .filter(({ text, at }) => text && isInside(page.frame, at));
}

function printed(page: Page): SizedLabel[] {
  const { api, out } = page.pdfium;
  const text = api.FPDFText_LoadPage(page.handle);
  const count = Math.min(api.FPDFText_CountChars(text), MOST_CHARACTERS);
  const lines: { text: string; first: Bounds; last: Bounds }[] = [];
  let line: (typeof lines)[number] | undefined;
  for (let at = 0; at < count; at++) {
    const letter = String.fromCharCode(api.FPDFText_GetUnicode(text, at));
    if (letter === '\n') line = undefined;
    else if (/\s/.test(letter)) {
      if (line) line.text += ' ';
    } else if (api.FPDFText_GetLooseCharBox(text, at, out)) {
      const box = page.givenBox();
      if (!line || gapBetween(line.last, box) > WIDEST_GAP * Math.min(longerSide(box), longerSide(line.last)))
        lines.push((line = { text: '', first: box, last: box }));
      line.text += letter;
      line.last = box;
    }
  }
  api.FPDFText_ClosePage(text);
  return lines.map(({ text, first, last }) => ({
    text,
    at: pointAlong(centreOf(first), centreOf(last), 0.5),
    sizeMm: longerSide(first),
  }));
}

/** AutoCAD draws the text of its own fonts as lines, and repeats it in comments. */
function commented(page: Page): SizedLabel[] {
  const { pdfium, handle } = page;
  const { api } = pdfium;
  const [author, contents] = ['T', 'Contents'].map((key) => pdfium.store(Buffer.from(key)));
  return Array.from({ length: api.FPDFPage_GetAnnotCount(handle) }).flatMap((_, at) => {
    const note = api.FPDFPage_GetAnnot(handle, at);
    const value = (key: number): string =>
      pdfium.filled((...to) => api.FPDFAnnot_GetStringValue(note, key, ...to)).toString('utf16le');
    const text = value(author).startsWith('AutoCAD SHX') ? value(contents) : '';
    api.FPDFAnnot_GetRect(note, pdfium.out);
    const box = page.givenBox();
    api.FPDFPage_CloseAnnot(note);
    return text
      ? [{ text, at: centreOf(box), sizeMm: Math.min(box.maxX - box.minX, box.maxY - box.minY) }]
      : [];
  });
}

/** The labels that may name a view. */
export function titlesAmong(labels: SizedLabel[]): Title[] {
  return labels.flatMap((label) => {
    const isNote =
      label.text.length > LONGEST_TITLE || /\b(see|refer|notes?|legend|siehe|voir)\b/i.test(label.text);
    const subject = isNote ? undefined : SUBJECTS.find(([, words]) => words.test(label.text))?.[0];
    return subject ? [{ ...label, subject }] : [];
  });
}

/** The title of the whole page: of the large ones, a floor's if there is one. */
export function pageTitle(labels: SizedLabel[]): Title | undefined {
  const titles = titlesAmong(labels).sort((a, b) => b.sizeMm - a.sizeMm);
  const large = titles.filter(({ sizeMm }) => sizeMm >= LEAST_TITLE_SHARE * titles[0].sizeMm);
  return large.find(({ subject }) => subject === 'floor') ?? large.at(0);
}
