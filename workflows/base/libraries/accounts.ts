export { betterAuth } from 'better-auth';
export { isAPIError } from 'better-auth/api';
export { getMigrations } from 'better-auth/db/migration';
