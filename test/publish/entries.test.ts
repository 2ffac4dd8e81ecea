import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as packing from '../../workflows/publish/dossiers/entries.ts';
import { shardMember } from '../../workflows/review/hashes.ts';

test('a dossier’s entries come back whole, whatever its text holds', () => {
  const text = fc.array(fc.constantFrom(...'\n\r\t"\\,a深\ufeff\u2028')).map((letters) => letters.join(''));
  const bytes = (content) => new TextEncoder().encode(content);
  const property = fc.property(text, fc.boolean(), fc.nat(2), (name, isCertified, count) => {
    const rows = { json: bytes(JSON.stringify({ name })), csv: bytes(`${name}\r\n`) };
    const certificate = isCertified ? { name, rows } : null;
    const documents = ['aa', 'bb'].slice(0, count).map((hash) => shardMember(hash, { product: name }));
    const review = count > 0 ? { row: { name } } : null;
    const packed = packing.packEntries(certificate, { review, documents });
    expect(packing.unpackCertificate(packed)).toEqual(certificate);
    expect([packing.unpackReview(packed), packing.unpackDocuments(packed)]).toEqual([review, documents]);
    const lines = packing.linesOf(packing.certificatesOf([packed, packed]));
    expect(lines.map((line) => JSON.parse(line))).toEqual(isCertified ? [{ name }, { name }] : []);
  });
  fc.assert(property, { seed: 20250304 });
});
