// The mean flow with its model of viscosity. The build points this at each model in turn.
export * from './inviscid/index';
