import { asRegister } from '../../workflows/station/certificates/register.ts';

/** A certificate as `register.json` has it. */
export const record = (number, model, more = {}) => ({
  ...{ number, model, status: 'valid', product: '旋耕机', coveredModels: [], producer: '示例农业机械有限公司' },
  ...{ formerProducers: [], address: '', kind: '推广', outline: { draft: false }, ended: null },
  ...{ issuedOn: '2023-01-01', validUntil: '2027-12-31', url: `https://station.example/certificates/${number}/` },
  ...more,
});

export const registerOf = (certificates) =>
  asRegister({ station: '示例站', asOf: '2026-01-15', sample: true, certificates })!;
