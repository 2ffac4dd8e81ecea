import { Refusal, say } from '../../../base/messages/index.ts';
import type { Book } from '../workbook/book.ts';
import { walk } from '../workbook/xml.ts';
import { readSheet } from './sheet.ts';
import { storedSheets } from './stored.ts';
import { Styles } from './styles.ts';

/** Opens an OpenDocument spreadsheet from its unpacked parts, and throws if they are not those of one. */
export function openOds(parts: Map<string, string>): Book['sheets'] {
  if (parts.get('meta-inf/manifest.xml')?.includes('encryption-data')) throw new Refusal(say('tables.encrypted'), 1);
  const content = parts.get('content.xml');
  if (!content || !/<(?:\w+:)?spreadsheet[\s>/]/.test(content)) throw new RangeError('The file holds no spreadsheet');
  const styles = new Styles();
  walk(parts.get('styles.xml') ?? '<none/>', styles.visit.bind(styles));
  return storedSheets(content, styles).map((stored) => ({
    name: stored.attributes.name ?? '',
    read: () => readSheet(stored, styles),
  }));
}
