import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { quantityOf, scoped } from '../../src-common/quantities';
import { EXAMPLES } from '../../src-main/examples';
import { fannoJson, scratchFolder } from '../support/command.js';
import { report } from '../support/figures.js';

describe('every example', () => {
  test.each(EXAMPLES)('$name is solved, stored and written whole', ({ name, document }) => {
    const cwd = scratchFolder();
    const run = ['run', `example:${name}`, '--project', 'p.fanno'];
    const { outcome, results, warnings } = fannoJson(run, { cwd });
    report(`example:${name}`, [outcome, ...warnings].join('. '));
    expect(['converged', 'finished']).toContain(outcome);
    const isUndescribed = (key) => quantityOf(scoped(document.model, key)).label === key;
    expect(Object.keys(results).filter(isUndescribed)).toEqual([]);
    expect(warnings.join()).not.toContain('no finite value');

    const also = ['--also', 'report.html', '--also', document.model ? 'plots.svg' : 'plot.svg'];
    fannoJson(['export', 'p.fanno', '1', '--out', 'out', ...also], { cwd });
    const isText = (file) => /\.(csv|json|html|svg)$/.test(file);
    for (const file of readdirSync(join(cwd, 'out')).filter(isText)) {
      const text = readFileSync(join(cwd, 'out', file), 'utf8').replace(/base64,[^"]*/g, '');
      expect(/NaN|undefined|Infinity/.exec(text)?.[0], file).toBeUndefined();
    }
  });
});
