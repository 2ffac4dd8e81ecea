import { words } from '../../../base/messages/zh/desk-page.ts';
import { type Child, field, h } from './dom.ts';

export interface BucketFields {
  fields: Child;
  /** Where the site goes. The browser may remember it. */
  place(): object;
  keys(): object;
}

/** The fields that say which bucket is meant, filled in from what the browser has `remembered`. */
export function bucketFields(remembered: Record<string, unknown>): BucketFields {
  const input = (name: string, required: boolean, type = 'text'): HTMLInputElement =>
    h('input', { type, value: String(remembered[name] ?? ''), required, autocomplete: 'off' });
  const place = {
    endpoint: input('endpoint', true),
    bucket: input('bucket', true),
    region: input('region', false),
    prefix: input('prefix', false),
  };
  const keys = { accessKeyId: input('accessKeyId', true), secretAccessKey: input('secretAccessKey', true, 'password') };
  const cname = h('input', { type: 'checkbox', checked: remembered.cname === true, onchange: askWhatIsNeeded });
  /** A bucket's own domain names the bucket, but does not say its region. */
  function askWhatIsNeeded(): void {
    place.bucket.disabled = place.region.required = cname.checked;
  }
  askWhatIsNeeded();

  const { s3, cnameChoice, bucketHint, regionHint, keysHint } = words.publish;
  const valuesOf = (inputs: Record<string, HTMLInputElement>): object =>
    Object.fromEntries(Object.entries(inputs).map(([name, { value }]) => [name, value.trim()]));
  return {
    fields: [
      field(s3.endpoint, place.endpoint),
      h('label', { class: 'choice' }, cname, cnameChoice),
      field(s3.bucket, place.bucket, bucketHint),
      field(s3.region, place.region, regionHint),
      field(s3.prefix, place.prefix),
      field(s3.accessKeyId, keys.accessKeyId),
      field(s3.secretAccessKey, keys.secretAccessKey, keysHint),
    ],
    place: () => ({ ...valuesOf(place), cname: cname.checked }),
    keys: () => valuesOf(keys),
  };
}
