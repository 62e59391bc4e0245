// The viscous terms that the loops are compiled for. The build points this at each model in turn.
export * from './navier-stokes/diffusion';
