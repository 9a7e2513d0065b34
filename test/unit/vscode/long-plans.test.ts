import assert from 'node:assert/strict';
import { ANSWERS, TextVersion } from '../../../src/hosts/vscode/language/answers';
import { applyEdits } from '../../../src/language';

describe('answers about a long plan', () => {
  const plan = (rooms: number) =>
    new TextVersion(
      `material thin loss 1\r\nap hall at (1, 1)\r\n${'room "R" thin (0, 0) (2, 2)\r\n'.repeat(rooms)}`,
    );

  it('rename thousands of uses in one edit', () => {
    const version = plan(3000);
    const edits = ANSWERS.rename(version, { line: 0, column: 10 }, 'thick');
    assert.equal(edits.length, 1);
    assert.equal(applyEdits(version.text, edits), version.text.replaceAll('thin', 'thick'));
  });

  it('leave the rooms out of the outline only when there are thousands', () => {
    const kinds = (rooms: number) => ANSWERS.outline(plan(rooms)).map(({ kind }) => kind);
    assert.deepEqual(kinds(2), ['material', 'ap', 'room', 'room']);
    assert.deepEqual(kinds(3000), ['material', 'ap']);
  });
});
