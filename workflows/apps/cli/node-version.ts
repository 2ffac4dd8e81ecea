// This file must run on Node 20.

/** Before 24.13.1, Node for Windows crashes or does nothing when it is to remove a path with a Chinese character. */
export function leastNode(platform: string): string {
  return platform === 'win32' ? '24.13.1' : '24';
}

export function isNewEnough(version: string, platform: string): boolean {
  return version.localeCompare(leastNode(platform), 'en', { numeric: true }) >= 0;
}
