import { published } from '../../judge/results/index.ts';
import type { CertificateRecord } from '../../station/certificates/record.ts';
import { addressOf } from '../../station/certificates/register.ts';
import { escapeMarkup } from './markup.ts';
import type { FileOutput, PageOutput, Site } from './output.ts';

/** The protocol's limit for one file. */
const MOST_ADDRESSES = 50_000;

function file(path: string, [root, item]: [string, string], paths: string[], site: Site): FileOutput {
  const lines = paths.map((each) => `<${item}><loc>${escapeMarkup(addressOf(each, site.station))}</loc></${item}>\n`);
  const head = `<?xml version="1.0" encoding="utf-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n`;
  return { path, content: `${head}${lines.join('')}</${root}>\n` };
}

/** A sitemap's addresses are absolute, so a station that gives no 网址 has none. */
export function sitemaps(
  pages: readonly PageOutput[],
  records: readonly CertificateRecord[],
  site: Site,
): FileOutput[] {
  if (!site.station.url) return [];
  const paths = [
    ...pages.map(({ path }) => path.replace(/index\.html$/, '')),
    ...records.map(({ number }) => published.certificate(number)),
  ];
  if (paths.length <= MOST_ADDRESSES) return [file('sitemap.xml', ['urlset', 'url'], paths, site)];
  const parts = Array.from({ length: Math.ceil(paths.length / MOST_ADDRESSES) }, (_, index) => {
    const part = paths.slice(index * MOST_ADDRESSES, (index + 1) * MOST_ADDRESSES);
    return file(`sitemap-${index + 1}.xml`, ['urlset', 'url'], part, site);
  });
  const index = file(
    'sitemap.xml',
    ['sitemapindex', 'sitemap'],
    parts.map(({ path }) => path),
    site,
  );
  return [index, ...parts];
}
