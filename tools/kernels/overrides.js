// In TypeScript a named export wins over one from `export *`. AssemblyScript silently takes the
// latter if the named one is itself a re-export, so the build spells out such a file's `export *`.
import { dirname, resolve } from 'node:path';

const STAR = /^export \* from '([^']+)';/gm;

function namedExportsOf(text) {
  const declared = [...text.matchAll(/^export (?:const|function|class|enum|type) (\w+)/gm)];
  const listed = [...text.matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, list]) => list.split(','));
  const lastWords = listed.map((entry) => entry.trim().split(/\s+/).at(-1)).filter(Boolean);
  return [...declared.map(([, name]) => name), ...lastWords];
}

const targetOf = (path, name) => resolve(dirname(path), `${name}.ts`);

function allExportsOf(path, read) {
  const text = read(path) ?? '';
  const starred = [...text.matchAll(STAR)].map(([, name]) => targetOf(path, name));
  return [...namedExportsOf(text), ...starred.flatMap((target) => allExportsOf(target, read))];
}

/** The file's text, with any `export *` that it overrides in part as a list of the rest. */
export function withOverrides(path, read) {
  const text = read(path);
  if (text === null) return null;
  const own = namedExportsOf(text);
  return text.replace(STAR, (star, name) => {
    const offered = [...new Set(allExportsOf(targetOf(path, name), read))];
    const kept = offered.filter((one) => !own.includes(one));
    return kept.length === offered.length ? star : `export { ${kept.join(', ')} } from '${name}';`;
  });
}
