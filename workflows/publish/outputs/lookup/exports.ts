export type * from '../../../public-register/exports.ts';
