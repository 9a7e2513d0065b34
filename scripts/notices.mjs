import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
/** Of the libraries that packages hold as WebAssembly. */
const COMPILED_IN = ['scripts/pdfium-notices.txt', 'node_modules/@jsquash/jpeg/codec/LICENSE.codec.md'];

/** The licences of the packages that these esbuild results bundle, and that these assets come from. */
export function thirdPartyNotices(results, assets) {
  const inputs = results.flatMap(({ metafile }) =>
    Object.values(metafile.outputs).flatMap((output) =>
      Object.keys(output.inputs).filter((path) => output.inputs[path].bytesInOutput > 0),
    ),
  );
  const folders = new Set(
    [...inputs, ...assets].map((path) => PACKAGE_FOLDER.exec(path)?.[0]).filter(Boolean),
  );
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const others = [...COMPILED_IN.map((path) => readFileSync(path, 'utf8')), regulatoryNotice()];
  return ['WILDE includes the following packages.\n', ...notices, ...others].join(`\n${'='.repeat(80)}\n`);
}

function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license, author, repository } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  if (texts.length === 0 && author) texts.push(`By ${author.name ?? author}`);
  if (repository) texts.unshift(`Source: ${repository.url ?? repository}`);
  return `${[`${name} ${version} (${license})`, ...texts].join('\n\n')}\n`;
}

function regulatoryNotice() {
  const { date, notice } = JSON.parse(readFileSync('src/wifi/regulatory-database.json', 'utf8'));
  return `wireless-regdb ${date} (ISC)\n\n${notice.join('\n')}\n`;
}
