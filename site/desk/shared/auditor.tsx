import type { VNode } from 'preact';
import { shared } from '../../labels/shared-desk.ts';
import { Button } from '../../ui/parts.tsx';
import { runJob } from '../jobs.tsx';

export function AuditorPage(): VNode {
  return (
    <section class="narrow">
      <h1>{shared.auditor.title}</h1>
      <p>{shared.auditor.intro}</p>
      <Button kind="primary" act={() => runJob({ kind: 'audit' })}>
        {shared.auditor.build}
      </Button>
    </section>
  );
}
