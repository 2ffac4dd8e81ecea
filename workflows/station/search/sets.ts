/** One byte for each certificate of the register: 1 if it is a member. */
export type CertificateSet = Uint8Array;

/** The gaps between members, or a base64 bitmap if that is shorter. The commonest word costs a bit a certificate. */
export type PackedSet = number[] | string;

/** `members` ascend. */
export function pack(members: readonly number[], count: number): PackedSet {
  // A gap takes about three characters, and six certificates of a bitmap take one.
  if (members.length * 3 <= count / 6 + 3) return members.map((member, index) => member - (members[index - 1] ?? 0));
  const bits = new Uint8Array(Math.ceil(count / 8));
  for (const member of members) bits[member >> 3] = (bits[member >> 3] ?? 0) | (1 << (member & 7));
  return btoa(bits.reduce((text, byte) => text + String.fromCharCode(byte), ''));
}

/** A `value` other than 1 makes the set a score for each certificate. */
export function addPacked(set: CertificateSet, packed: PackedSet, value = 1): CertificateSet {
  if (typeof packed === 'string') {
    const bits = atob(packed);
    for (let member = 0; member < set.length; member += 1) {
      if ((bits.charCodeAt(member >> 3) >> (member & 7)) & 1) set[member] = value;
    }
  } else {
    let member = 0;
    for (const gap of packed) set[(member += gap)] = value;
  }
  return set;
}

export function both(a: CertificateSet, b: CertificateSet): CertificateSet {
  return a.map((member, index) => member & (b[index] ?? 0));
}

export function either(a: CertificateSet, b: CertificateSet): CertificateSet {
  return a.map((member, index) => member | (b[index] ?? 0));
}

export function without(a: CertificateSet, b: CertificateSet): CertificateSet {
  return a.map((member, index) => (b[index] ? 0 : member));
}

export function sizeOf(set: CertificateSet): number {
  return set.reduce((size, member) => size + member, 0);
}

export function isEmpty(set: CertificateSet): boolean {
  return !set.includes(1);
}

/** Lists the members in ascending order. */
export function membersOf(set: CertificateSet): number[] {
  const members: number[] = [];
  for (let member = 0; member < set.length; member += 1) if (set[member]) members.push(member);
  return members;
}
