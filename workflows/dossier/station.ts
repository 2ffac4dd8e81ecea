export interface Station {
  name: string;
  /** The site's address, ending in `/`; null when not given. */
  url: string | null;
  /** `certified` is 获证产品, the default. `all` is 全部, the auditors' edition. */
  scope: 'certified' | 'all';
  /** The data is fictional. */
  sample: boolean;
}
