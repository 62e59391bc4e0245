// The fluid that `any-fluid` is compiled for. The build points this at each in turn.
export * from './real-fluid/substance';
