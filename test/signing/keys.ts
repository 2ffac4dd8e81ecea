import * as asn1js from 'asn1js';
import * as pkijs from 'pkijs';

export const PASSPHRASE = 'correct horse';
export const NOW = new Date('2026-06-01T00:00:00Z');

const ALGORITHMS = {
  rsa: { name: 'RSASSA-PKCS1-v1_5', modulusLength: 2048, publicExponent: Uint8Array.of(1, 0, 1), hash: 'SHA-256' },
  weakRsa: { name: 'RSASSA-PKCS1-v1_5', modulusLength: 1024, publicExponent: Uint8Array.of(1, 0, 1), hash: 'SHA-256' },
  ecdsa: { name: 'ECDSA', namedCurve: 'P-256' },
};
const OID = { commonName: '2.5.4.3', keyBag: '1.2.840.113549.1.12.10.1.2', certBag: '1.2.840.113549.1.12.10.1.3' };

/** The first byte of a key usage: 0x80 is digitalSignature, 0x40 nonRepudiation and 0x20 keyEncipherment. */
export function keyUsage(bits: number) {
  const extnValue = new asn1js.BitString({ valueHex: Uint8Array.of(bits) }).toBER();
  return new pkijs.Extension({ extnID: '2.5.29.15', extnValue });
}

export function extendedKeyUsage(...keyPurposes: string[]) {
  const extnValue = new pkijs.ExtKeyUsage({ keyPurposes }).toSchema().toBER();
  return new pkijs.Extension({ extnID: '2.5.29.37', extnValue });
}

async function selfSigned(
  name: string,
  algorithm: keyof typeof ALGORITHMS,
  from: string,
  until: string,
  extensions: pkijs.Extension[] = [],
) {
  const pair = (await crypto.subtle.generateKey(ALGORITHMS[algorithm], true, ['sign', 'verify'])) as CryptoKeyPair;
  const certificate = new pkijs.Certificate({ version: 2, serialNumber: new asn1js.Integer({ value: 1 }) });
  for (const party of [certificate.subject, certificate.issuer]) {
    const value = new asn1js.Utf8String({ value: name });
    party.typesAndValues.push(new pkijs.AttributeTypeAndValue({ type: OID.commonName, value }));
  }
  if (extensions.length > 0) certificate.extensions = extensions;
  certificate.notBefore.value = new Date(from);
  certificate.notAfter.value = new Date(until);
  await certificate.subjectPublicKeyInfo.importKey(pair.publicKey);
  await certificate.sign(pair.privateKey, 'SHA-256');
  return { certificate, key: pkijs.PrivateKeyInfo.fromBER(await crypto.subtle.exportKey('pkcs8', pair.privateKey)) };
}

/** A new .p12 file of a fictional station. `certificates` says whose certificates it lists, in order. */
export async function makeP12({
  algorithm = 'ecdsa' as keyof typeof ALGORITHMS,
  from = '2020-01-01',
  until = '2049-01-01',
  passphrase = PASSPHRASE,
  certificates = ['own'],
  extensions = [] as pkijs.Extension[],
  /** The key claims to lie on the curve with this identifier. */
  curve = '',
  /** The file's MAC is left out for `none`, and otherwise claims to use the digest with this identifier. */
  mac = '',
} = {}): Promise<Uint8Array> {
  const own = await selfSigned('示例鉴定站', algorithm, from, until, extensions);
  if (curve) own.key.privateKeyAlgorithm.algorithmParams = new asn1js.ObjectIdentifier({ value: curve });
  const other = await selfSigned('示例认证机构', 'ecdsa', from, until);
  const password = new TextEncoder().encode(passphrase).buffer;
  const keyBag = new pkijs.PKCS8ShroudedKeyBag({ parsedValue: own.key });
  const contentEncryptionAlgorithm = { name: 'AES-CBC', length: 256 } as pkijs.ContentEncryptionAlgorithm;
  await keyBag.makeInternalValues({
    password,
    contentEncryptionAlgorithm,
    hmacHashAlgorithm: 'SHA-256',
    iterationCount: 8,
  });
  const safeBags = [
    new pkijs.SafeBag({ bagId: OID.keyBag, bagValue: keyBag }),
    ...certificates.map((whose) => {
      const bagValue = new pkijs.CertBag({ parsedValue: (whose === 'own' ? own : other).certificate });
      return new pkijs.SafeBag({ bagId: OID.certBag, bagValue });
    }),
  ];
  const safeContents = [{ privacyMode: 0, value: new pkijs.SafeContents({ safeBags }) }];
  const authenticatedSafe = new pkijs.AuthenticatedSafe({ parsedValue: { safeContents } });
  await authenticatedSafe.makeInternalValues({ safeContents: [{}] });
  const pfx = new pkijs.PFX({ parsedValue: { integrityMode: 0, authenticatedSafe } });
  await pfx.makeInternalValues({
    password,
    iterations: 8,
    pbkdf2HashAlgorithm: 'SHA-256',
    hmacHashAlgorithm: 'SHA-256',
  });
  if (mac === 'none') delete pfx.macData;
  else if (mac) pfx.macData!.mac.digestAlgorithm.algorithmId = mac;
  return new Uint8Array(pfx.toSchema().toBER());
}
