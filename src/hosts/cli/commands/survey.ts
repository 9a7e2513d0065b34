import { UsageError } from '../../../base/input-error';
import type { ListedRadio, Owner, Session, SurveyAction } from '../../../runtime';
import { addressIn } from '../../../formats';
import { formatPlace } from '../../../present/format';
import type { Point } from '../../../plan/plan';
import { servedBands } from '../../../plan/radios';
import { amendSurvey } from '../amend-survey';
import { readPlan, withPlan, type OpenPlan, type PlanFlags } from '../open-plan';
import { fixed, paragraphs, table } from '../output/table';
import { printJson, printLines, tell, terminalControl } from '../terminal';

interface Flags extends PlanFlags {
  /** Each is `RADIO=NETWORK`. */
  ours?: string[];
  theirs?: string[];
  ignore?: string[];
  asSurveyed?: string[];
  write?: boolean;
  json?: boolean;
}

export function run(path: string, flags: Flags): Promise<void> {
  const isTold = [flags.ours, flags.theirs, flags.ignore, flags.asSurveyed].some(Boolean);
  return withPlan(path, flags, async (first) => {
    if (first.session.plan.surveys.length === 0)
      throw new UsageError('The plan names no survey. Start one with `wilde scan`.');
    let open = first;
    const amend = async (action: SurveyAction): Promise<void> => {
      await amendSurvey(open, action);
      open = await readPlan(path, flags);
    };
    const listed = open.session.networks(terminalControl());
    const owners = isTold ? toldOwners(listed, flags, open) : flags.write ? guessedOwners(listed) : [];
    if (owners.length > 0) await amend({ kind: 'assign', owners });
    if (flags.asSurveyed) await amend({ kind: 'rehang', radios: flags.asSurveyed });
    if (flags.write && open.session.missingRemarks.length > 0) await amend({ kind: 'record' });
    await show(open.session, flags);
  });
}

function guessedOwners(listed: ListedRadio[]): { id: string; owner: Owner }[] {
  return listed.flatMap(({ id, guess }) => (guess ? { id, owner: { radio: guess } } : []));
}

function toldOwners(
  listed: ListedRadio[],
  flags: Flags,
  { session }: OpenPlan,
): { id: string; owner: Owner }[] {
  const called = (word: string, among = listed): ListedRadio[] => {
    const found = among.filter(
      (radio) =>
        word === `#${listed.indexOf(radio) + 1}` ||
        radio.addresses.includes(addressIn(word) ?? '') ||
        radio.ssids.includes(word),
    );
    if (found.length > 0) return found;
    throw new UsageError(
      `The survey heard no network "${word}" that fits. Give an address, a name or a #number from the list.`,
    );
  };
  const ours = (flags.ours ?? []).flatMap((pair) => {
    const [name, ...rest] = pair.split('=');
    const radios = session.plan.accessPoints.flatMap((accessPoint) =>
      accessPoint.radios.filter((radio) => [radio.name, accessPoint.name].includes(name)),
    );
    if (rest.length === 0 || radios.length === 0)
      throw new UsageError(
        `--ours takes one of the plan's radios and a network, as in lobby=02:00:00:00:00:01, not "${pair}".`,
      );
    const found = called(
      rest.join('='),
      listed.filter(({ band }) => radios.some((radio) => radio.band === band)),
    );
    return found.map(({ id, band }) => {
      const [radio, ...others] = radios.filter((each) => each.band === band);
      if (others.length === 0 && found.filter((each) => each.band === band).length === 1)
        return { id, owner: { radio: radio.name } };
      throw new UsageError(
        `"${pair}" fits several radios at ${band}. Give the radio's name, and an address or a #number.`,
      );
    });
  });
  const all = (words: string[] = [], owner: Owner): { id: string; owner: Owner }[] =>
    words.flatMap((word) => called(word).map(({ id }) => ({ id, owner })));
  return [...ours, ...all(flags.theirs, 'neighbour'), ...all(flags.ignore, 'ignored')];
}

async function show(session: Session, { json, write }: Flags): Promise<void> {
  const { plan } = session;
  const control = terminalControl();
  const listed = session.networks(control);
  // Where the highest band is known, so are the lower ones, which reach further.
  const band = servedBands(plan).findLast((each) =>
    plan.measurements?.anchors.some((anchor) => anchor.band === each),
  );
  const next = plan.floors.flatMap(({ name }, floor): (Point & { floor: string })[] =>
    band ? session.nextPlaces({ floor, band }, control).map((at) => ({ floor: name, ...at })) : [],
  );
  const ownerOf = ({ owner }: ListedRadio): string => (typeof owner === 'string' ? owner : owner.radio);
  if (json) {
    const networks = listed.map((radio) => ({
      names: radio.ssids,
      addresses: radio.addresses,
      band: radio.band,
      channel: radio.channel,
      width: radio.widthMhz ?? null,
      loudestDbm: radio.loudestDbm,
      places: radio.places,
      radio: typeof radio.owner === 'string' ? null : radio.owner.radio,
      ignored: radio.owner === 'ignored',
      guess: radio.guess ?? null,
    }));
    return printJson({ networks, next });
  }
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
    ['Loudest dBm', ({ loudestDbm }) => fixed(loudestDbm)],
    ['Places', ({ places }) => String(places)],
    ['Is', ownerOf, 'left'],
    ['Seems to be', ({ guess }) => guess ?? '', 'left'],
  ]);
  const placeOf = (at: (typeof next)[number]): string =>
    `  ${plan.floors.length > 1 ? `${at.floor} ` : ''}${formatPlace(at, plan.units)}`;
  await printLines(
    paragraphs(
      listed.length > 0 ? networks : ['The survey holds no scan: its rows have no channel.'],
      next.length > 0 ? ['Measure next at', ...next.map(placeOf)] : [],
    ),
  );
  if (!write && listed.some(({ guess }) => guess)) tell('Add --write to mark those that seem to be yours.');
}
