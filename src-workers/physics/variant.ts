// The constants of a mean flow that several sets share. The build points this at each in turn.
export * from './two-material/variant';
