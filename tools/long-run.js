// `npm run validate -- FILTER` and `npm run bench -- FILTER`: FILTER is a pattern for test names.
import { runNode, setUp } from './project.js';

const [suite, ...words] = process.argv.slice(2);
const filter = words.length > 0 ? ['--testNamePattern', words.join(' ')] : [];
setUp();
runNode(['node_modules/vitest/vitest.mjs', 'run', '--project', suite, ...filter]);
