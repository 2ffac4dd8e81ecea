export type * from '../public-register/output.ts';
