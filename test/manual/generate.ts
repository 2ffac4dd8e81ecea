// Writes the generated tables of docs/reference/ again: npm run manual
import { writeFileSync } from 'node:fs';
import { generatedPages } from './generated.ts';

for (const { file, committed, fresh } of await generatedPages()) {
  if (fresh === committed) continue;
  writeFileSync(file, fresh);
  console.log(`Wrote ${file}`);
}
