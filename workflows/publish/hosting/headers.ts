import { hash } from 'node:crypto';
import { lookup } from 'mrmime';

const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

function mediaType(path: string): string {
  const type = path.endsWith('.xlsx') ? WORKBOOK : (lookup(path) ?? 'application/octet-stream');
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

/** Storage serves a file with the headers that it was sent with. */
export function headersFor(path: string, content: Uint8Array): Record<string, string> {
  return {
    'content-type': mediaType(path),
    // An asset's name holds its digest. Anything else is asked for anew, so that a revocation shows at once.
    'cache-control': path.startsWith('assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    'content-md5': hash('md5', content, 'base64'),
  };
}
