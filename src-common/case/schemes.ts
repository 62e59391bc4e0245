// Apart from the schema, so that the numerics can use them without loading it.

/** The five explicit schemes that Stanescu (1994) compares. */
export const CLASSICAL_SCHEMES = ['godunov', 'maccormack', 'jameson', 'alpha', 'hybrid'] as const;

export function isClassical(scheme: unknown): boolean {
  return CLASSICAL_SCHEMES.some((name) => name === String(scheme).toLowerCase());
}
