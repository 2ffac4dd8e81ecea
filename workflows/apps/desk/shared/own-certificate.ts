// A phone trusts only an authority, so the desk makes one to sign its certificate. The authority's key is never kept: whoever
// trusts it trusts this one certificate, and no other that anyone could make later.

import { createHash, KeyObject, randomBytes, webcrypto, X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import { type BaseBlock, BitString, Integer, OctetString, Utf8String } from 'asn1js';
import * as pki from 'pkijs';

export interface OwnCertificate {
  cert: string;
  key: string;
  authority: string;
}

const DAY_MS = 86_400_000;
/** Apple's systems refuse a certificate of more than 825 days. */
const VALID_DAYS = 820;
const [COMMON_NAME, SERVER_AUTHENTICATION] = ['2.5.4.3', '1.3.6.1.5.5.7.3.1'];
const [DNS_NAME, IP_ADDRESS] = [2, 7] as const;
const [SIGNS_DATA, SIGNS_CERTIFICATES] = [
  { valueHex: Uint8Array.of(0x80), unusedBits: 7 },
  { valueHex: Uint8Array.of(0x04), unusedBits: 2 },
];

interface Party {
  name: string;
  keys: webcrypto.CryptoKeyPair;
}

async function newParty(name: string): Promise<Party> {
  return { name, keys: await webcrypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, true, ['sign']) };
}

function extension(extnID: string, value: BaseBlock, critical = false): pki.Extension {
  return new pki.Extension({ extnID, critical, extnValue: value.toBER() });
}

function keyIdentifier({ keys }: Party): OctetString {
  const publicKey = KeyObject.from(keys.publicKey).export({ type: 'spki', format: 'der' });
  return new OctetString({ valueHex: createHash('sha256').update(publicKey).digest().subarray(0, 20) });
}

function addressBytes(address: string): Uint8Array {
  if (isIP(address) === 4) return Uint8Array.from(address.split('.').map(Number));
  // A URL spells an address with hexadecimal groups alone, and leaves out one run of noughts.
  const [head = [], tail = []] = new URL(`https://[${address}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return Buffer.from(groups.map((group) => group.padStart(4, '0')).join(''), 'hex');
}

async function certify(subject: Party, issuer: Party, extensions: pki.Extension[]): Promise<string> {
  const nameOf = ({ name }: Party): pki.RelativeDistinguishedNames =>
    new pki.RelativeDistinguishedNames({
      typesAndValues: [new pki.AttributeTypeAndValue({ type: COMMON_NAME, value: new Utf8String({ value: name }) })],
    });
  const certificate = new pki.Certificate({
    version: 2,
    serialNumber: new Integer({ valueHex: Uint8Array.of(1, ...randomBytes(15)) }),
    subject: nameOf(subject),
    issuer: nameOf(issuer),
    extensions: [
      ...extensions,
      extension(pki.id_SubjectKeyIdentifier, keyIdentifier(subject)),
      extension(
        pki.id_AuthorityKeyIdentifier,
        new pki.AuthorityKeyIdentifier({ keyIdentifier: keyIdentifier(issuer) }).toSchema(),
      ),
    ],
  });
  // Another computer's clock may be behind.
  certificate.notBefore.value = new Date(Date.now() - DAY_MS);
  certificate.notAfter.value = new Date(Date.now() + VALID_DAYS * DAY_MS);
  for (const time of [certificate.notBefore, certificate.notAfter]) time.value.setMilliseconds(0);
  await certificate.subjectPublicKeyInfo.importKey(subject.keys.publicKey as CryptoKey);
  await certificate.sign(issuer.keys.privateKey as CryptoKey, 'SHA-256');
  return new X509Certificate(Buffer.from(certificate.toSchema(true).toBER())).toString();
}

export async function makeCertificate(names: readonly [string, ...string[]]): Promise<OwnCertificate> {
  const authority = await newParty(`nongjian desk ${randomBytes(4).toString('hex')}`);
  const desk = await newParty('nongjian desk');
  const altNames = names.map((name) =>
    isIP(name)
      ? new pki.GeneralName({ type: IP_ADDRESS, value: new OctetString({ valueHex: addressBytes(name) }) })
      : new pki.GeneralName({ type: DNS_NAME, value: name }),
  );
  return {
    key: KeyObject.from(desk.keys.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString(),
    cert: await certify(desk, authority, [
      extension(pki.id_BasicConstraints, new pki.BasicConstraints({ cA: false }).toSchema(), true),
      extension(pki.id_KeyUsage, new BitString(SIGNS_DATA), true),
      extension(pki.id_ExtKeyUsage, new pki.ExtKeyUsage({ keyPurposes: [SERVER_AUTHENTICATION] }).toSchema()),
      extension(pki.id_SubjectAltName, new pki.AltName({ altNames }).toSchema()),
    ]),
    authority: await certify(authority, authority, [
      extension(pki.id_BasicConstraints, new pki.BasicConstraints({ cA: true, pathLenConstraint: 0 }).toSchema(), true),
      extension(pki.id_KeyUsage, new BitString(SIGNS_CERTIFICATES), true),
    ]),
  };
}
