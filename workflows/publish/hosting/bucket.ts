import { isIP } from 'node:net';
import { Refusal, say } from '../../base/messages/index.ts';

export interface Keys {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

/** A place in S3-compatible storage. */
export interface Bucket {
  /** The service's address, such as `https://cos.ap-guangzhou.myqcloud.com`, or with `cname` the bucket's own domain. */
  endpoint: string;
  /** It may be left out with `cname`, since the domain then says which bucket is meant. */
  bucket?: string;
  /** The endpoint is a domain that is bound to the bucket, such as `https://files.example.org`, and is used as it is. */
  cname?: boolean;
  /** The folder in the bucket. By default the site is at its root. */
  prefix?: string;
  /** By default it is read from the endpoint's name. With `cname` it must be given. */
  region?: string;
  /** Puts the bucket's name in the path and not in the host name. OSS and COS refuse that. */
  pathStyle?: boolean;
  keys: Keys;
}

export interface Address {
  /** The bucket's own address, ending in `/`. */
  root: string;
  /** It is empty, or ends in `/`. */
  prefix: string;
  region: string;
}

const VARIABLES = ['NONGJIAN_S3_ACCESS_KEY_ID', 'NONGJIAN_S3_SECRET_ACCESS_KEY'];
const REGION = /\b(?:af|ap|ca|cn|eu|me|na|sa|us)-[a-z\d-]+?(?=(?:-internal)?\.)/;
const PRIVATE_ADDRESS = /^(127|10|192\.168|172\.(1[6-9]|2\d|3[01]))\./;

/** Keys come from the environment and never from an argument, which a shell's history and other users can see. */
export function keysFrom(env: NodeJS.ProcessEnv): Keys {
  const [accessKeyId, secretAccessKey] = VARIABLES.map((name) => env[name]);
  if (!accessKeyId || !secretAccessKey) throw new Refusal(say('hosting.no-keys', { variables: VARIABLES }));
  return { accessKeyId, secretAccessKey, sessionToken: env.NONGJIAN_S3_SESSION_TOKEN };
}

/** Drops the white space that pasting brings. Any other stray character would be quoted, with the key, in an error. */
export function tidyKeys({ accessKeyId, secretAccessKey, sessionToken }: Keys): Keys {
  const keys = {
    accessKeyId: accessKeyId.trim(),
    secretAccessKey: secretAccessKey.trim(),
    sessionToken: sessionToken?.trim() || undefined,
  };
  if (Object.values(keys).some((key) => key !== undefined && !/^[!-~]+$/.test(key))) {
    throw new Refusal(say('hosting.bad-keys'));
  }
  return keys;
}

function isOnOwnNetwork(host: string): boolean {
  return /(^|\.)localhost$/.test(host) || host === '[::1]' || (isIP(host) === 4 && PRIVATE_ADDRESS.test(host));
}

function readEndpoint(text: string): URL {
  const url = URL.parse(text.includes('://') ? text : `https://${text}`);
  // The text is not quoted, since someone may have written a key into it.
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new Refusal(say('hosting.bad-endpoint'));
  }
  if (url.protocol === 'http:' && !isOnOwnNetwork(url.hostname)) {
    throw new Refusal(say('hosting.plain-http', { host: url.host }));
  }
  return url;
}

type Place = Omit<Bucket, 'keys'>;

/** A station names its domain as it likes, so no region is read from it. */
function atOwnDomain({ origin }: URL, { region, pathStyle }: Place): Omit<Address, 'prefix'> {
  if (pathStyle) throw new Refusal(say('hosting.cname-path-style'));
  if (!region) throw new Refusal(say('hosting.cname-region'));
  return { root: `${origin}/`, region };
}

function atService({ protocol, host, hostname }: URL, { bucket, region, pathStyle }: Place): Omit<Address, 'prefix'> {
  if (!bucket) throw new Refusal(say('hosting.no-bucket'));
  if (!/^[a-z\d][a-z\d.-]{1,61}[a-z\d]$/.test(bucket)) throw new Refusal(say('hosting.bad-bucket', { bucket }));
  // The providers' consoles show the bucket's own host name, so that is accepted as well.
  const service = host.startsWith(`${bucket}.`) && !pathStyle ? host.slice(bucket.length + 1) : host;
  const isInPath = pathStyle || hostname.startsWith('[') || isIP(hostname) !== 0;
  return {
    root: isInPath ? `${protocol}//${host}/${bucket}/` : `${protocol}//${bucket}.${service}/`,
    region: region || (REGION.exec(service)?.[0] ?? 'us-east-1'),
  };
}

export function bucketAddress(place: Place): Address {
  const { endpoint, cname, prefix = '', region } = place;
  const url = readEndpoint(endpoint.trim());
  if (region && !/^[\w-]+$/.test(region)) throw new Refusal(say('hosting.bad-region', { region }));
  const folders = prefix.split(/[/\\]/).filter(Boolean);
  if (folders.some((folder) => /^\.\.?$|\p{Cc}/u.test(folder)))
    throw new Refusal(say('hosting.bad-prefix', { prefix }));
  return { ...(cname ? atOwnDomain : atService)(url, place), prefix: folders.map((folder) => `${folder}/`).join('') };
}
