import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Accounts } from '../../workflows/apps/desk/shared/accounts.ts';
import type { Account } from '../../workflows/apps/desk/shared/views.ts';
import type { Records } from '../support/dossiers.ts';
import { PASSWORD } from './client.ts';

export const PEOPLE = {
  intake: '赵受理',
  tester: '钱试验',
  reviewer: '孙审核',
  approver: '李批准',
  administrator: '周管理',
  auditor: '吴审计',
  /** Their post has ended. */
  former: '郑离职',
};

const STAFF = `姓名,岗位,起,止
赵受理,受理,2020-01-01,
钱试验,检测,2020-01-01,
孙审核,审核,2020-01-01,
李批准,批准,2020-01-01,
郑离职,批准,2020-01-01,2020-12-31
`;

/** Writes a station whose reports need a review. */
export function writeStation(data: string, dossiers: Records[] = []) {
  mkdirSync(data, { recursive: true });
  const items = '机构名称,示例鉴定站\n网址,https://example.org/\n示例数据,是\n审批起始日,2020-01-01';
  writeFileSync(join(data, 'station.csv'), `项目,内容\n${items}\n`);
  writeFileSync(join(data, 'staff.csv'), STAFF);
  for (const records of dossiers) records.write(join(data, 'appraisals', records.id));
}

/** Makes accounts whose people have already chosen their password. */
export async function openAccounts(secrets: string, names: string[]) {
  const accounts = await Accounts.open(secrets, 60);
  const kinds: Record<string, Account['kind']> = {
    [PEOPLE.administrator]: 'administrator',
    [PEOPLE.auditor]: 'auditor',
  };
  await Promise.all(
    names.map((name) =>
      accounts.setPassword({ name, kind: kinds[name] ?? 'staff', state: 'active' }, PASSWORD, 'test'),
    ),
  );
  accounts.close();
}
