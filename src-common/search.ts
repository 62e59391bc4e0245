// Finds words as they are typed: in any order or case, and with "co2" for CO₂ or "doring" for Döring.

export function searchable(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}’']/gu, '')
    .replace(/[-–_]/g, ' ')
    .toLowerCase();
}

/** `text` is already searchable. Each word of the query must begin a word of it. */
export function hasWords(text: string, query: string): boolean {
  const words = searchable(query).match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.every((word) => new RegExp(`(?<!\\p{L})${word}`, 'u').test(text));
}
