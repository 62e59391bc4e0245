// The manual's commands, run by a shell exactly as they are printed.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../tools/project.js';
import { FANNO, scratchFolder } from '../support/command.js';

/** Stands in for the browser of `fanno PROJECT`: it asks for the page, notes its title, and closes. */
const BROWSER = `#!${process.execPath}
fetch(process.argv[2].replace('--app=', ''))
  .then((response) => response.text())
  .then((page) => require('node:fs').writeFileSync('opened.html', page));
`;

function commandsIn(page) {
  const blocks = readFileSync(join(root, page), 'utf8').match(/^```sh\n[^]*?^```/gm);
  return blocks
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'))
    .map((line) => line.replace(/^npm start (-s )?--/, 'fanno'))
    .filter((line) => /^fanno\b/.test(line));
}

describe('the manual', () => {
  test.each(['README.md', 'docs/tutorial.md'])('every command of %s works', (page) => {
    const [cwd, bin] = [scratchFolder(), scratchFolder()];
    const install = (name, text) => writeFileSync(join(bin, name), text, { mode: 0o755 });
    install('fanno', `#!/bin/sh\nexec "${process.execPath}" "${FANNO}" "$@"\n`);
    install('browser', BROWSER);
    const env = {
      ...process.env,
      PATH: bin + delimiter + process.env.PATH,
      FANNO_BROWSER: join(bin, 'browser'),
      FANNO_DATA: join(bin, 'data'),
    };
    const commands = commandsIn(page);
    expect(commands.length).toBeGreaterThan(0);
    for (const command of commands) {
      const options = { cwd, env, encoding: 'utf8', timeout: 300_000 };
      const { status, stderr } = spawnSync('sh', ['-c', command], options);
      expect(status, `${command}\n${stderr}`).toBe(0);
      if (/^fanno( \S+\.fanno)?\s*(#|$)/.test(command))
        expect(readFileSync(join(cwd, 'opened.html'), 'utf8')).toContain('<title>Fanno</title>');
    }
  });
});
