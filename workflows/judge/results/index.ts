// What the judge gives, as plain data.
export * from './appraisal.ts';
export * from './certificate.ts';
export * from './derivation.ts';
export * from './finding.ts';
export * from './issued.ts';
export * from './paths.ts';
export * from './provenance.ts';
export * from './trail.ts';
