export * from '../materials/flow';
