// The equation set that the loops are compiled for. The build points this at each set in turn.
export * from './euler/index';
