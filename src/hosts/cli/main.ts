#!/usr/bin/env node
import { exitStatusOf } from './failure';
import { program } from './program';
import { leaveWhenOutputCloses } from './terminal';

leaveWhenOutputCloses();
// Never process.exit() here: it would cut off what a slow pipe has not taken yet.
program()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = exitStatusOf(error)));
