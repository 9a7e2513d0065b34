import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { Registry, type IGrammar } from 'vscode-textmate';
import { FORM_BY_WORD, FORMS } from '../../../src/language/syntax/forms';
import { UNITS } from '../../../src/language/syntax/quantities';

describe("the grammar, in the editor's own engine", () => {
  let grammar: IGrammar;

  before(async () => {
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const registry = new Registry({
      onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
      loadGrammar: async () => JSON.parse(readFileSync('syntaxes/wlan.tmLanguage.json', 'utf8')),
    });
    grammar = (await registry.loadGrammar('source.wlan'))!;
  });

  /** Asserts that `[[ ]]` marks one whole token of that scope. */
  function assertScope(marked: string, scope: string) {
    const [start, end] = [marked.indexOf('[['), marked.indexOf(']]') - 2];
    const { tokens } = grammar.tokenizeLine(marked.replace(/\[\[|\]\]/g, ''), null);
    const token = tokens.find(({ startIndex, endIndex }) => startIndex === start && endIndex === end);
    assert.equal(token?.scopes.at(-1), `${scope}.wlan`, marked);
  }

  it('knows every statement of the parser, in any letter case', () => {
    for (const word of [...FORM_BY_WORD.keys(), 'neighbor'])
      assertScope(`  [[${word.toUpperCase()}]] x`, 'keyword.control');
  });

  it('knows every option, choice and unit of the parser', () => {
    for (const { fixed, options } of FORMS) {
      for (const { word, choices = [] } of [...fixed, ...options]) {
        if (word) assertScope(`radio 5GHz [[${word}]] 3`, 'keyword.other.option');
        for (const choice of choices)
          assertScope(
            `units [[${choice}]]`,
            UNITS.includes(choice) ? 'keyword.other.unit' : 'support.constant',
          );
      }
    }
    for (const unit of UNITS) assertScope(`noise 3[[${unit}]]`, 'keyword.other.unit');
  });

  it('tells names from the words they look like', () => {
    assertScope('ap [[channel]] at (1, 2)', 'entity.name.function');
    assertScope('room [[101]] wood (0, 0) (1, 1)', 'entity.name.function');
    assertScope('room "a # b" [[wood]] (0, 0) (1, 1)', 'entity.name.type');
    assertScope('site [[“会议 室”]]', 'entity.name.function');
    assertScope('radio 5GHz antenna [[patch]]', 'entity.name.type');
  });

  it('marks numbers, strings and comments', () => {
    assertScope('wall wood([[-1.5]],2)', 'constant.numeric');
    assertScope('channels 5GHz [[36..48]], 149', 'constant.numeric');
    assertScope('survey [["a \\" # b.csv"]]', 'string.quoted.double');
    assertScope('ap [[# later]]', 'comment.line.number-sign');
  });
});
