// Apart from the schema, so that the numerics can use them without loading it.

export const CST_WEIGHTS = 5;
export const WEIGHT_RANGE: [number, number] = [-1, 1];
export const FLAP_RANGE: [number, number] = [-40, 40];
