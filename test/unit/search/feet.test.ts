import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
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
});
