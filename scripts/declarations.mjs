import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

/** Writes the types of `entry`, and of just the files that they lead to. File by file, that takes no type checker. */
export function writeDeclarations(entry, folder) {
  rmSync(folder, { recursive: true, force: true });
  const files = new Set([entry]);
  for (const fileName of files) {
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName });
    for (const { messageText } of diagnostics)
      throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    const target = join(folder, relative('src', fileName)).replace(/\.ts$/, '.d.ts');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
    for (const imported of ts.preProcessFile(outputText).importedFiles)
      files.add(join(dirname(fileName), `${imported.fileName}.ts`));
  }
}
