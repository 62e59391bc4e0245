#!/usr/bin/env node
// The entry of the command line.
import { CommanderError } from 'commander';
import { failureOf } from '../src-common/input-error';
import { numerics, program } from './commands/program';
import { notify } from './commands/terminal';

const EXIT = { failed: 1, badInput: 2 };

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', () => process.exit(process.exitCode));

try {
  await program.parseAsync(process.argv.slice(2), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  } else {
    const { kind, message } = failureOf(error);
    notify(`fanno: ${message}`);
    process.exitCode = kind === 'input' ? EXIT.badInput : EXIT.failed;
  }
} finally {
  await numerics.close();
}
