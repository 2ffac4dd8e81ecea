export const TRUSTING = '/manual/guides/shared-desk#信任办公台的证书';

export function helpFor(_route: readonly string[]): string {
  return '/manual/';
}
