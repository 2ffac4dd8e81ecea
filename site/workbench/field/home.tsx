import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { errorsIn, hasErrors, type Problem } from '../../../workflows/base/messages/index.ts';
import { applicationItem, type Notebook } from '../../../workflows/entry/field/notebook.ts';
import { blankNotebook } from '../../../workflows/entry/field/start.ts';
import { takeAlong } from '../../../workflows/entry/field/travel.ts';
import type { Library } from '../../../workflows/records/outline/library.ts';
import { field } from '../../labels/field.ts';
import { workbench } from '../../labels/workbench.ts';
import { Field, Form, type Values } from '../../ui/form.tsx';
import { useLoaded } from '../../ui/hooks.ts';
import { Failure, FileButton, Tag } from '../../ui/parts.tsx';
import { pathTo } from '../../ui/route.ts';
import { t } from '../../ui/words.ts';
import { open } from '../engine.ts';
import { ProblemList } from '../problems.tsx';
import { chosen } from '../selection.ts';
import { settled } from './open-test.ts';
import { Item } from './parts.tsx';
import { addStored, listStored, type Stored } from './store.ts';

export function titleOf(notebook: Notebook): string {
  return (
    [notebook.name, applicationItem(notebook, '产品型号')].filter(Boolean).join(' ') ||
    applicationItem(notebook, '大纲')
  );
}

export function ExportTag({ edits, exportedAt, confirmedAt }: Stored): VNode | null {
  if (edits > exportedAt) return <Tag tone="warn">{t(field.unexported)}</Tag>;
  if (edits === 0) return null;
  return confirmedAt === edits ? (
    <Tag tone="good">{t(field.exported)}</Tag>
  ) : (
    <Tag tone="warn">{t(field.unconfirmed)}</Tag>
  );
}

async function begin(notebook: Notebook): Promise<void> {
  location.hash = pathTo(await addStored(notebook).catch(() => Promise.reject(field.notSaved)), 'readings');
}

function FromDossier({ library }: { library: Library }): VNode {
  const [problems, setProblems] = useState<Problem[]>([]);
  const take = async (given: File[]): Promise<void> => {
    const { dossier, files } = await open(chosen(given));
    setProblems(errorsIn(dossier.problems));
    if (dossier.outline && !hasErrors(dossier.problems))
      await begin(await takeAlong(dossier, dossier.outline, files, library));
  };
  return (
    <section>
      <h2>{t(field.fromDossier)}</h2>
      <p>{t(field.fromDossierNote)}</p>
      <FileButton kind="primary" multiple take={take}>
        {t(workbench.chooseFiles)}
      </FileButton>
      <ProblemList title={field.mendFirst} problems={problems} />
    </section>
  );
}

function FromOutline({ library }: { library: Library }): VNode {
  const variantsOf = ({ outline = '' }: Values): readonly string[] => library.find(outline)?.variants ?? [];
  const start = (values: Values): unknown => {
    const { outline: id = '', variant = '', name = '', model = '' } = values;
    const outline = library.find(id);
    return (
      outline &&
      begin(blankNotebook(outline, outline.variants.includes(variant) ? variant : null, name.trim(), model.trim()))
    );
  };
  const outlines = library.outlines.map(
    ({ info }) => [info.id, [info.name, info.number].filter(Boolean).join(' ')] as const,
  );
  return (
    <section>
      <h2>{t(field.fromOutline)}</h2>
      <Form draft="new test" submit={start} buttons={<button>{t(field.start)}</button>}>
        {(values) => (
          <>
            <Field name="outline" label={workbench.outline} options={outlines} required />
            {variantsOf(values).length > 0 && (
              <Field
                name="variant"
                label={field.variant}
                options={variantsOf(values).map((each) => [each, each])}
                required
              />
            )}
            <Field name="model" label={field.model} pattern=".*\S.*" maxLength={100} required />
            <Field name="name" label={field.dossierId} maxLength={60} />
          </>
        )}
      </Form>
    </section>
  );
}

export function Home({ library }: { library: Library }): VNode {
  const { value: tests = [], failure } = useLoaded(() => settled().then(listStored), []);
  const item = (each: Stored): VNode => (
    <Item
      key={each.id}
      href={pathTo(each.id, 'readings')}
      name={titleOf(each.notebook)}
      note={library.find(applicationItem(each.notebook, '大纲'))?.info.name}
    >
      <ExportTag {...each} />
    </Item>
  );
  return (
    <>
      <Failure words={failure} />
      {tests.length > 0 && [<h2>{t(field.notebooks)}</h2>, <ul class="items">{tests.toReversed().map(item)}</ul>]}
      <div class="columns">
        <FromDossier library={library} />
        <FromOutline library={library} />
      </div>
    </>
  );
}
