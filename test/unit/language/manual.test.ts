import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LIMITS } from '../../../src/base';
import { analyse, hoverAt, parsePlan, sectionAt } from '../../../src/language';
import { TEXT_LIMITS } from '../../../src/language/syntax/document';
import { FORMS } from '../../../src/language/syntax/forms';
import { builtInMaterials } from '../../../src/plan/materials';
import { errorsOf } from './support';

const read = (path: string) => readFileSync(path, 'utf8');
const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

describe('the manual', () => {
  const pages = [
    ...readdirSync('.').filter((name) => name.endsWith('.md')),
    ...filesIn('docs', '.md'),
    ...filesIn('media', '.md'),
  ];
  for (const page of pages) {
    for (const { 1: snippet, index } of read(page).matchAll(/```wlan\r?\n([^]*?)```/g)) {
      it(`has a snippet without errors at ${page}:${read(page).slice(0, index).split('\n').length}`, () => {
        assert.deepEqual(
          errorsOf(snippet).map(({ message }) => message),
          [],
        );
      });
    }
  }

  it('describes every statement, option and built-in material', () => {
    const words = FORMS.flatMap(({ keyword, options }) => [keyword, ...options.map(({ word }) => word)]);
    for (const word of [...words, ...builtInMaterials().keys()])
      assert.match(read('docs/language.md'), new RegExp(`[\`[]${word}\\b`));
  });

  it('states every limit', () => {
    for (const [name, value] of Object.entries({ ...LIMITS, ...TEXT_LIMITS })) {
      const stated = name.endsWith('Bytes') ? `${value / 2 ** 20} MiB` : value.toLocaleString('en-US');
      assert.match(read('docs/limits.md'), new RegExp(` ${stated} `), name);
    }
  });
});

describe('the examples', () => {
  for (const path of filesIn('examples', '.wlan')) {
    it(`${path} has no error or warning`, () => {
      const findings = parsePlan(read(path)).diagnostics.filter(({ severity }) => severity !== 'hint');
      assert.deepEqual(
        findings.map(({ message }) => message),
        [],
      );
    });
  }
});

describe('the links of the manual', () => {
  const anchorsOf = (page: string) =>
    [
      ...read(page)
        .replace(/```[^]*?```/g, '')
        .matchAll(/^#+ (.*)/gm),
    ].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const linksOf = (page: string) => [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];

  it('lead to files and headings that exist', () => {
    for (const page of ['README.md', ...filesIn('docs', '.md')]) {
      for (const [link, path, anchor] of linksOf(page)) {
        const target = path ? join(dirname(page), path) : page;
        assert.ok(existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)), `${page}: ${link}`);
      }
    }
  });

  it('reach every page from the contents and from the README', () => {
    for (const index of ['docs/README.md', 'README.md']) {
      const reached = linksOf(index).map(([, path]) => join(dirname(index), path));
      assert.deepEqual(
        filesIn('docs', '.md').filter((page) => page !== index && !reached.includes(page)),
        [],
      );
    }
  });

  it('lead from every word of a plan to a heading', () => {
    const texts = [
      ...filesIn('test/compatibility/version-1', '.wlan').map(read),
      FORMS.map(({ example }) => example).join('\n'),
    ];
    const sections = texts.flatMap((text) => {
      const { document } = analyse(text);
      return document.lines.flatMap((words, line) =>
        [...words.matchAll(/\S+/g)].map(({ index: column }) => sectionAt(document, { line, column })),
      );
    });
    for (const [page, heading] of new Set(sections))
      assert.match(read(`docs/${page}.md`), new RegExp(`^#+ (?=[\\w -]+$)${heading}$`, 'm'));
    assert.deepEqual(hoverAt('ap a at (1, 1) channel 6', { line: 0, column: 17 })?.section, [
      'channels',
      'Regions',
    ]);
  });
});
