import type { VNode } from 'preact';
import type { OutlineChoice } from '../../../workflows/apps/desk/views.ts';
import { words } from '../../labels/desk.ts';
import { Field, type Values } from '../../ui/form.tsx';

function variantsOf(outlines: readonly OutlineChoice[], { outline }: Values): string[] {
  return outlines.find(({ id }) => id === outline)?.variants ?? [];
}

export function outlineFields(outlines: readonly OutlineChoice[], values: Values): VNode {
  const variants = variantsOf(outlines, values);
  return (
    <>
      <Field
        name="outline"
        label={words.create.outline}
        options={outlines.map(({ id, title }) => [id, title])}
        required
      />
      {variants.length > 0 && (
        <Field name="variant" label={words.create.variant} options={variants.map((name) => [name, name])} required />
      )}
    </>
  );
}

export function outlineOf(
  outlines: readonly OutlineChoice[],
  values: Values,
): { outline: string; variant: string | null } {
  return {
    outline: values.outline ?? '',
    variant: variantsOf(outlines, values).find((name) => name === values.variant) ?? null,
  };
}
