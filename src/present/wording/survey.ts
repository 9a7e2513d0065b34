// What a survey says about the plan.
import { counted, firstAndMore } from '../../base';
import { distance } from '../../plan/geometry';
import type { ListedRadio } from '../../plan/measurements';
import type { Plan, Point } from '../../plan/plan';
import { ourRadios, radiosOf, type PlacedRadio } from '../../plan/radios';
import type { SurveyComparison, SurveyDrift, Suspicion, WholeSurvey } from '../../survey';
import { formatPlace, lengthNumber, tenths } from '../format';
import { paragraphs, table } from '../table';

/** The networks that the scans heard, and where to measure next. */
export function networksText(
  plan: Plan,
  listed: ListedRadio[],
  next: (Point & { floor: string })[],
): string[] {
  const ownerOf = ({ owner }: ListedRadio): string => (typeof owner === 'string' ? owner : owner.radio);
  const networks = table(listed, [
    ['', (radio) => `#${listed.indexOf(radio) + 1}`],
    ['Networks', ({ ssids }) => ssids.join(', ') || '(no name)', 'left'],
    [
      'Address',
      ({ addresses: [first = '', ...more] }) => first + (more.length > 0 ? ` +${more.length}` : ''),
      'left',
    ],
    ['Band', ({ band }) => band, 'left'],
    ['Channel', ({ channel }) => String(channel)],
    ['MHz', ({ widthMhz }) => String(widthMhz ?? '')],
    ['Loudest dBm', ({ loudestDbm }) => tenths(loudestDbm)],
    ['Places', ({ places }) => String(places)],
    ['Is', ownerOf, 'left'],
    ['Seems to be', ({ guess }) => guess ?? '', 'left'],
  ]);
  const placeOf = (at: (typeof next)[number]): string =>
    `  ${plan.floors.length > 1 ? `${at.floor} ` : ''}${formatPlace(at, plan.units)}`;
  return paragraphs(
    listed.length > 0 ? networks : ['The survey holds no scan: its rows have no channel.'],
    next.length > 0 ? ['Measure next at', ...next.map(placeOf)] : [],
  );
}

/** Adds a sentence to each suspicion. */
export function withMessages(plan: Plan, comparison: SurveyComparison<Suspicion>): SurveyComparison {
  const byName = new Map(radiosOf(plan).map((placed) => [placed.radio.name, placed]));
  const radios = comparison.radios.map(({ suspicion, ...figures }) => {
    if (!suspicion) return figures;
    const message = suspicionText(plan, byName.get(figures.radio) as PlacedRadio, suspicion);
    return { ...figures, suspicion: Object.assign({ kind: suspicion.kind, message }, suspicion) };
  });
  return { ...comparison, radios };
}

function suspicionText({ units }: Plan, { radio, accessPoint }: PlacedRadio, suspicion: Suspicion): string {
  switch (suspicion.kind) {
    case 'place': {
      const { likelyAt } = suspicion;
      // With a plain minus sign, so that the place can be pasted into the plan.
      const place = formatPlace(likelyAt, units, 0).replaceAll('−', '-');
      const away = lengthNumber(distance(likelyAt, accessPoint.at), units, 0);
      return `The readings of "${radio.name}" fit a place near (${place}) much better, ${away} ${units} away. Check where it hangs, and that it was not swapped with another.`;
    }
    case 'power': {
      const { likelyPowerDbm } = suspicion;
      const excessDb = Math.round(radio.powerDbm) - likelyPowerDbm;
      const difference = `${Math.abs(excessDb)} dB ${excessDb > 0 ? 'weaker' : 'stronger'}`;
      return `"${radio.name}" was measured ${difference} than expected, near and far. Check its power and antenna: the readings suggest ${likelyPowerDbm} dBm.`;
    }
    case 'silent':
      return `"${radio.name}" was never heard, though it should be strong at some of the places. Check that it was on, and its BSSID.`;
  }
}

/** Adds sentences on the radios that have changed, and on what was assumed. */
export function withNotes(
  plan: Plan,
  survey: WholeSurvey,
  drift: SurveyDrift,
): SurveyDrift & { notes: string[] } {
  const { changed, missing } = drift;
  const { rows, scanned, neighbours } = survey;
  const moved = changed.filter(({ surveyedDbm }) => surveyedDbm === undefined);
  const retuned = changed.filter(({ surveyedDbm }) => surveyedDbm !== undefined);
  const unwatched = missing.filter((each) =>
    plan.surveys.some(({ path, anchored }) => anchored && path === each.path),
  );
  const former = rows.filter(({ stranger }) => stranger === 'former').length;
  const saturated = rows.filter(({ stranger, isSaturated }) => isSaturated && !stranger).length;
  const narrow = scanned.filter(
    ({ stranger, widthMhz, band }) => stranger === 'foreign' && !widthMhz && band !== '2.4GHz',
  ).length;
  const hopping = scanned.filter(
    ({ stranger, channel, rows: own }) =>
      stranger === 'foreign' && own.some(({ network }) => network?.channel !== channel),
  ).length;
  const isUnclaimed = ourRadios(plan).length > 0 && scanned.every(({ stranger }) => stranger === 'foreign');
  const notes = [
    neighbours.length > 0 &&
      isUnclaimed &&
      'None of the networks heard is marked as ours. If ours is among them, it counts as a neighbour.',
    moved.length > 0 &&
      `Moved or turned since the survey, and so without readings of their own: ${firstAndMore(moved.map(({ radio }) => radio))}.`,
    retuned.length > 0 &&
      `Surveyed at another power, and shifted by the difference: ${firstAndMore(retuned.map(({ radio }) => radio))}.`,
    unwatched.length > 0 &&
      `The survey does not say how ${firstAndMore(unwatched.map(({ radio }) => radio))} hung, so the plan's place and power are taken for that.`,
    former > 0 &&
      `Of radios that are off or no longer in the plan: ${counted(former, 'reading')}, not compared.`,
    saturated > 0 && `At 100%, and so only a least level: ${counted(saturated, 'reading')}, not compared.`,
    neighbours.length > 0 &&
      narrow > 0 &&
      `Without a width, and taken to be 20 MHz wide: ${counted(narrow, 'neighbour')} above 2.4 GHz.`,
    neighbours.length > 0 &&
      hopping > 0 &&
      `Heard on several channels, and taken to be on the last: ${counted(hopping, 'neighbour')}.`,
  ].filter((note) => note !== false);
  return { ...drift, notes };
}
