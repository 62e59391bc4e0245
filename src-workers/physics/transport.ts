// What the viscous terms need to know of the mean flow. The build points this at each in turn.
export * from './euler/transport';
