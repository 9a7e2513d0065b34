import assert from 'node:assert/strict';
import { changed, planOf } from '../language/support';
import { imported } from './dxf-builder';
import { esx, TABLES } from './esx-builder';

const [AREA] = TABLES.areas;
const [RADIO] = TABLES.simulatedRadios;
const signal = (frequencyBand: string, value: number) => ({ type: 'SIGNAL_STRENGTH', frequencyBand, value });
const radios = (...frequencies: number[]) =>
  frequencies.map((frequency) => ({
    ...RADIO,
    technology: 'N',
    channelByCenterFrequencyDefinedNarrowChannels: [frequency],
  }));
const PROJECT = {
  ...TABLES,
  simulatedRadios: radios(2412, 5180),
  areas: [AREA, { ...AREA, name: 'Voice', requirementId: 'v' }],
  requirements: [
    { id: 'r', criteria: [signal('TWO', -67), signal('FIVE', -67), signal('SIX', -67)] },
    {
      id: 'v',
      criteria: [
        ...[signal('TWO', -67), signal('FIVE', -67)],
        { type: 'SIGNAL_TO_NOISE_RATIO', frequencyBand: 'FIVE', value: 25 },
        { type: 'ROUND_TRIP_TIME', frequencyBand: 'FIVE', value: 200 },
      ],
    },
  ],
};

describe('the requirements of an Ekahau project', () => {
  it('are merged over areas and bands, stand above the floors, and say what is left out', () => {
    const { text, summary } = imported(esx(PROJECT));
    assert.deepEqual(text.slice(0, text.indexOf('\nfloor ')).match(/^# require .*/gm), [
      '# require signal -67',
      '# require snr 25 in Voice band 5GHz',
    ]);
    assert.match(
      summary.leftOut.join(),
      /1 requirement for a band with no radio.*1 requirement that a plan cannot/,
    );
  });

  it('count once switched on, by an option or by an edit', () => {
    const { text, plan } = imported(esx(PROJECT), { requirements: true });
    assert.equal(plan.requirements.length, 2);
    assert.equal(changed(imported(esx(PROJECT)).text, { kind: 'switchOnRequirements' }), text);
  });

  it('come from the default profile where no area is drawn', () => {
    const requirements = [{ id: 'd', isDefault: true, criteria: [signal('FIVE', -70)] }];
    assert.match(
      imported(esx({ ...PROJECT, areas: [], requirements })).text,
      /^# require signal -70 band 5GHz$/m,
    );
  });

  it('are counted as left out where only a floor without areas has them', () => {
    const floorPlans = [...TABLES.floorPlans, { ...TABLES.floorPlans[0], id: 'g', name: 'Loft' }];
    const requirements = [
      ...TABLES.requirements,
      { id: 'd', isDefault: true, criteria: [signal('FIVE', -70)] },
    ];
    const { text, summary } = imported(esx({ ...TABLES, floorPlans, requirements }));
    assert.deepEqual(text.match(/^# require .*/gm), ['# require signal -67 in Work']);
    assert.match(summary.leftOut.join(), /1 requirement of floors without coverage areas/);
  });

  it('are left out beyond the range that the language takes', () => {
    const requirements = [
      { id: 'r', criteria: [signal('FIVE', 1), signal('FIVE', -121), signal('FIVE', -120)] },
    ];
    const { text, summary } = imported(esx({ ...TABLES, requirements }));
    assert.deepEqual(text.match(/^# require .*/gm), ['# require signal -120']);
    assert.match(summary.leftOut.join(), /2 requirements that a plan cannot state/);
  });

  it('are told from remarks that only start like one', () => {
    const text = '# require signal to be good\n# require signal -60\n';
    assert.equal(planOf(changed(text, { kind: 'switchOnRequirements' })).requirements[0].line, 1);
  });
});

describe('the 2.4 GHz channels of an import', () => {
  const listed = (...frequencies: number[]) =>
    imported(esx({ ...TABLES, simulatedRadios: radios(...frequencies) })).plan.allowedChannels['2.4GHz'];

  it('do not overlap, and are four where the network already uses those', () => {
    assert.deepEqual(listed(2412, 2422), [1, 6, 11]);
    assert.deepEqual(listed(2432, 2472), [1, 5, 9, 13]);
  });
});
