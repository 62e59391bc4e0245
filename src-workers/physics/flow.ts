// The mean flow that the loops are compiled for. The build points this at each in turn.
export * from './euler/flow';
