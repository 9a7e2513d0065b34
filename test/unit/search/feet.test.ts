import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { gapReasonText } from '../../../src/present/wording/gaps';
import { withPropagator } from '../../../src/propagation';
import { design } from '../../../src/search';
import { planOf } from '../language/support';

const HALL = 'units ft\nresolution 0.25 m\noutline brick (0, 0) (60, 40)\n';

function designed(text: string) {
  const plan = planOf(text);
  return { plan, ...withPropagator((solver) => design(plan, solver, {}, UNCONTROLLED)) };
}

describe('a design for a plan in feet', function () {
  this.timeout(120_000);

  it('gives the least room in square feet', () => {
    assert.throws(() => designed(`${HALL}zone all (0, 0) (60, 40) no-ap`), /a room of 54 ft² or more/);
  });

  it('gives the reach of an access point in square feet', () => {
    const { plan, gaps } = designed(`${HALL}require signal -35 over 95%`);
    assert.match(gapReasonText(plan, gaps[0].reason), /only about \d+ ft², so the design aims at −67 dBm/);
    assert.equal(
      gapReasonText(plan, { kind: 'level-too-high', reachM2: 10 }),
      'One access point gives that level to only about 108 ft². Ask for less, or take a stronger model.',
    );
  });
});
