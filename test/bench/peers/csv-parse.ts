// The peer of `check`: reads and parses every CSV file under a folder, and does nothing with the rows.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';

const [dir = ''] = process.argv.slice(2);
let rows = 0;
for (const path of readdirSync(dir, { recursive: true, encoding: 'utf8' })) {
  if (path.endsWith('.csv')) rows += parse(readFileSync(join(dir, path)), { relax_column_count: true }).length;
}
console.log(rows);
