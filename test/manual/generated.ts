import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { DOCS } from '../../workflows/apps/manual/pages.ts';
import { referenceTables } from '../../workflows/apps/manual/reference.ts';

const REGION = /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g;

const markdownOf = ([head, ...rows]: string[][]) =>
  [head!, head!.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** Gives each page of the reference that has a generated table, as it is and as the declarations would have it. */
export async function generatedPages() {
  const tables = await referenceTables();
  const unplaced = new Set(Object.keys(tables));
  const pages = [];
  for (const name of readdirSync(join(DOCS, 'reference'))) {
    const file = join(DOCS, 'reference', name);
    const committed = readFileSync(file, 'utf8');
    if (!committed.match(REGION)) continue;
    const filled = committed.replace(REGION, (_, start, table, end) => {
      if (!unplaced.delete(table))
        throw new Error(`${name} asks for the table "${table}", which is unknown or placed.`);
      return `${start}\n\n${markdownOf(tables[table]!)}\n\n${end}`;
    });
    const fresh = await format(filled, { parser: 'markdown', printWidth: 120, singleQuote: true });
    pages.push({ file, committed, fresh });
  }
  if (unplaced.size > 0) throw new Error(`No page of the reference has a region for: ${[...unplaced].join(', ')}`);
  return pages;
}
