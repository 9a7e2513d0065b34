#!/usr/bin/env node
// Starts the command from the bytecode that the build kept, which saves a tenth of a second of compiling.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const bundle = join(__dirname, 'command.js');
// Bytecode holds only for the very Node that made it. Any other compiles the text.
const bytecode = join(__dirname, `command-${process.version}-${process.platform}-${process.arch}.bytecode`);

const script = new Script(
  `(function (require, module, __filename, __dirname) {${readFileSync(bundle, 'utf8')}\n})`,
  {
    filename: bundle,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  },
);
if (process.env.WILDE_KEEP_BYTECODE)
  process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
(script.runInThisContext() as (...context: unknown[]) => void)(require, module, bundle, __dirname);
