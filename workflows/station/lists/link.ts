/** The text if it is the address of a web page, and otherwise nothing. It becomes a link on a public page. */
export function webAddress(text: string): string {
  return /^https?:\/\/[^\s/@]+(?:\/\S*)?$/i.test(text) && URL.canParse(text) ? text : '';
}

/** An export that does not name its issuer is known by its site, so that it is not taken for this station's. */
export function hostOf(url: string): string {
  return url && new URL(url).host;
}
