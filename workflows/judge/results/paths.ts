const UNSAFE = /[^\p{L}\p{N}_()（）[\]〔〕【】.-]|^\.|\.$/gu;
const WINDOWS_DEVICE = /^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))./i;

function escaped(character: string): string {
  return [...new TextEncoder().encode(character)].map((byte) => `~${byte.toString(16).padStart(2, '0')}`).join('');
}

/** An id or a number as one folder's name on any system and host: what is unsafe becomes `~` and its bytes in hex. */
export function pathSegment(name: string): string {
  return name.replace(UNSAFE, escaped).replace(WINDOWS_DEVICE, escaped);
}

/** These give the published folders from the site's root. Pass them through `encodeURI` to make a link. */
export const published = {
  certificate: (number: string): string => `certificates/${pathSegment(number)}/`,
  appraisal: (id: string): string => `appraisals/${pathSegment(id)}/`,
  outline: (id: string): string => `outlines/${pathSegment(id)}/`,
};
