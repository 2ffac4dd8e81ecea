export * from '../../../public-register/paths.ts';
