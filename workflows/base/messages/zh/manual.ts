/** The words around the manual's pages, which the desk serves in Chinese alone. */
export const MANUAL_WORDS = {
  title: '农鉴使用手册',
  skip: '跳到正文',
  pages: '全部页面',
  onThisPage: '本页内容',
  search: '搜索',
  searchLabel: '搜索手册',
  prompt: '请输入要找的词，几个词用空格隔开。',
  found: (query: string, count: number): string => `“${query}”：找到 ${count} 处`,
  firstOnly: (count: number): string => `只列出前 ${count} 处，可以再加一个词。`,
  none: '请少写几个字，或换一个说法。',
};
