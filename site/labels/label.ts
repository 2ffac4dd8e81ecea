/** Words in both of the site's languages. A page carries both, and shows one. */
export interface Label {
  zh: string;
  en: string;
}

export function label(zh: string, en: string): Label {
  return { zh, en };
}
