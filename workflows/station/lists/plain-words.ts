import { fold } from '../../base/text/fold.ts';
import { simplifier } from '../search/fold.ts';

/**
 * The traditional forms of the characters in the headings, titles and statuses that are read, each before its simplified one.
 * OpenCC's whole table is too large for a page to fetch, so a test holds this part to it.
 */
export const TRADITIONAL =
  '佈布來来係系備备傢家價价內内冊册別别動动匯汇卽即厤历單单噹当團团埰采報报寀采實实審审將将專专導导屬属廠厂廢废' +
  '廣广弔吊彆别彔录彙汇後后復复徵征徹彻態态戶户採采換换據据擬拟數数時时暫暂曆历書书枱台査查業业構构標标機机檯台' +
  '歷历決决況况準准滙汇滿满為为無无爲为狀状獲获現现產产産产異异當当發发盤盘碼码種种稱称穫获簽签籤签糰团終终組组' +
  '結结經经綱纲網网編编緩缓緻致總总繫系續续纍累聯联臺台與与舊旧蓋盖處处虛虚號号衕同補补裝装製制複复覈核見见規规' +
  '計计註注証证試试話话認认誤误請请證证議议讀读變变貨货買买貼贴賬账購购車车辦办農农迴回過过鄉乡釦扣銀银銷销錄录' +
  '録录錶表鎖锁鎭镇鎮镇鏈链鑑鉴鑒鉴開开間间閤合關关電电頁页項项預预頒颁額额類类颱台駁驳驗验髮发齣出';

const simplify = simplifier(TRADITIONAL);
const HAS_TRADITIONAL = new RegExp(`[${TRADITIONAL.replace(/(.)./g, '$1')}]`);

/** The form in which a table's own words are read. Names and models keep their characters. */
export function plainWords(text: string): string {
  const typed = fold(text);
  return HAS_TRADITIONAL.test(typed) ? simplify(typed) : typed;
}
