// Sections whose `kind` decides their other keys.

export function optionsOf<K extends string>(
  kinds: Record<K, { title: string }>,
): Record<K, string> {
  const entries = Object.entries<{ title: string }>(kinds);
  return Object.fromEntries(entries.map(([kind, { title }]) => [kind, title])) as Record<K, string>;
}

/** The description that a written kind names. An unknown kind is reported by its own input. */
export function variantOf<T extends object, K extends keyof T>(
  kinds: T,
  written: unknown,
  otherwise: K,
): T[keyof T] {
  const kind = typeof written === 'string' ? written.toLowerCase() : '';
  return Object.hasOwn(kinds, kind) ? kinds[kind as keyof T] : kinds[otherwise];
}
