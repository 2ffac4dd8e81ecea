export type * from '../../../public-register/pages.ts';
