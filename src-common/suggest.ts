import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 60;

/** User text in quotes, cut to a length that a message can carry. */
export function quoted(text: string): string {
  return `"${text.length > LONGEST_COMPARED ? `${text.slice(0, LONGEST_COMPARED)}…` : text}"`;
}

export function listed(words: readonly string[], joiner = 'and'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${joiner} ${words.at(-1)}`;
}

/** A sentence that offers the nearest known word, or lists them all when none is near. */
export function suggest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, LONGEST_COMPARED).toLowerCase();
  const gap = (candidate: string) => distance(typed, candidate.toLowerCase());
  const nearest = [...known].sort((a, b) => gap(a) - gap(b))[0];
  if (nearest === undefined) return 'Nothing can be set here.';
  const isNear = gap(nearest) <= Math.max(2, typed.length / 2);
  if (isNear || nearest.toLowerCase().includes(typed)) return `Did you mean "${nearest}"?`;
  return `Choose from ${listed(known, 'or')}.`;
}
