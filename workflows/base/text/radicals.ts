/**
 * The radicals that Unicode's own normalisation leaves alone, and under them the characters that they look like. The
 * last two it would turn into forms that are not used in China.
 */
const RADICALS =
  '⺁⺄⺅⺆⺇⺈⺉⺊⺌⺍⺎⺐⺒⺓⺔⺕⺖⺗⺘⺙⺛⺜⺝⺞⺠⺡⺢⺣⺤⺥⺦⺧⺨⺩⺪⺫' +
  '⺬⺭⺮⺯⺰⺲⺶⺷⺹⺺⺻⺼⺽⺾⺿⻀⻁⻂⻃⻄⻅⻆⻇⻈⻉⻊⻋⻌⻍⻎⻏⻐⻑⻒⻓⻔' +
  '⻖⻗⻘⻙⻚⻛⻜⻝⻞⻟⻠⻡⻢⻣⻤⻥⻦⻧⻨⻩⻪⻫⻬⻭⻮⻯⻰⻱⻲⼾⾭';
const CHARACTERS =
  '厂乙亻冂几刀刂卜小小兀尢巳幺彑彐忄心扌攵旡日月歺民氵氺灬爫爫丬牛犭王疋目' +
  '示礻竹糹纟罒羊羊耂肀聿肉臼艹艹艹虎衤覀西见角角讠贝足车辶辶辶邑钅長镸长门' +
  '阝雨青韦页风飞食食飠饣首马骨鬼鱼鸟卤麦黄黾斉齐歯齿竜龙龜亀户青';

/** Text copied from a PDF often has a radical in place of the ordinary character that looks the same. */
export function foldRadicals(text: string): string {
  return text.replace(
    /[\u2e80-\u2fd5]/g,
    (radical) => CHARACTERS[RADICALS.indexOf(radical)] ?? radical.normalize('NFKC'),
  );
}
