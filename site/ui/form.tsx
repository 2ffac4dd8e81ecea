import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Label } from '../labels/label.ts';
import { ui } from '../labels/ui.ts';
import { openDialog } from './dialog.tsx';
import { keepDraft, useDraft } from './drafts.ts';
import { Failure } from './parts.tsx';
import { wordsOf } from './trouble.ts';
import { t } from './words.ts';

/** A ticked box has the value `on`. */
export type Values = Record<string, string>;

const Typed = createContext<{ values: Values; set: (values: Values, isSecret?: boolean) => void }>({
  values: {},
  set: () => undefined,
});

interface FormProps {
  /** What is typed is kept under this name until it has been submitted. */
  draft?: string;
  initial?: Values;
  /** The form stays as it is if this fails or gives false. */
  submit: (values: Values) => unknown;
  buttons: ComponentChildren;
  children?: ComponentChildren | ((values: Values) => ComponentChildren);
}

/** A form that shows why its submission failed, keeps what was typed, and cannot be sent twice at once. */
export function Form({ draft, initial = {}, submit, buttons, children }: FormProps): VNode | null {
  const typed = useDraft<Values>(draft);
  const [secrets, setSecrets] = useState<Values>({});
  const [failure, setFailure] = useState<Label | null>(null);
  const [isSending, setSending] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    // A dialog is open before its form has found its draft, so the form takes the focus itself.
    const dialog = form.current?.closest('dialog');
    (
      dialog?.querySelector<HTMLElement>('[autofocus]') ?? dialog?.querySelector<HTMLElement>('input, select, button')
    )?.focus();
  }, [typed.isReady]);
  if (!typed.isReady) return null;

  const values = { ...initial, ...typed.value, ...secrets };
  const set = (more: Values, isSecret = false): void =>
    isSecret ? setSecrets({ ...secrets, ...more }) : typed.set({ ...typed.value, ...more });
  const onSubmit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (isSending) return;
    setFailure(null);
    setSending(true);
    try {
      if ((await submit(values)) !== false) typed.set();
    } catch (error) {
      setFailure(wordsOf(error));
    } finally {
      setSending(false);
    }
  };
  return (
    <form ref={form} onSubmit={onSubmit}>
      <Typed.Provider value={{ values, set }}>
        {typeof children === 'function' ? children(values) : children}
      </Typed.Provider>
      <Failure words={failure} />
      <fieldset class="actions" disabled={isSending}>
        {buttons}
      </fieldset>
    </form>
  );
}

interface FieldProps {
  name: string;
  label: Label | string;
  hint?: Label | string;
  /** With these it is a list to choose from. */
  options?: readonly (readonly [value: string, text: string])[];
  type?: 'text' | 'date' | 'password';
  /** It is never kept in a draft. */
  isSecret?: boolean;
  required?: boolean;
  disabled?: boolean;
  pattern?: string;
  autocomplete?: 'new-password';
  maxLength?: number;
}

export function Field({
  name,
  label,
  hint,
  options,
  type = 'text',
  isSecret = type === 'password',
  ...others
}: FieldProps): VNode {
  const { values, set } = useContext(Typed);
  const value = values[name] ?? '';
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    set({ [name]: currentTarget.value }, isSecret);
  const isChosen = options?.some(([each]) => each === value);
  return (
    <div class="field">
      <label>
        <span>{t(label)}</span>
        {options ? (
          <select value={isChosen ? value : ''} onInput={onInput} required={others.required}>
            {!isChosen && <option value="">{t(ui.choose)}</option>}
            {options.map(([each, text]) => (
              <option key={each} value={each}>
                {text}
              </option>
            ))}
          </select>
        ) : (
          <input {...{ type: type as 'text', value, onInput }} autocomplete="off" {...others} />
        )}
      </label>
      {hint && <small>{t(hint)}</small>}
    </div>
  );
}

/** With `value` it is one of a group of radio buttons. Otherwise it ticks all of `name` at once. */
export function Choice({
  name,
  value,
  children,
}: {
  name: string | string[];
  value?: string;
  children: ComponentChildren;
}): VNode {
  const { values, set } = useContext(Typed);
  const names = [name].flat();
  const checked = names.every((each) => values[each] === (value ?? 'on'));
  const onChange = (): void => set(Object.fromEntries(names.map((each) => [each, value ?? (checked ? '' : 'on')])));
  return (
    <label class="choice">
      {value === undefined ? (
        <input type="checkbox" {...{ checked, onChange }} />
      ) : (
        <input type="radio" name={names[0]} {...{ checked, onChange }} />
      )}
      {children}
    </label>
  );
}

interface Question extends Partial<Omit<FormProps, 'buttons' | 'children'>> {
  title: Label | string;
  body?: FormProps['children'];
  yes?: Label | string;
  /** The answer is hard to take back, so Enter does not give it. */
  grave?: boolean;
}

/** Resolves to what was filled in if the person agreed. Escape keeps the draft, and 取消 drops it. */
export function ask({
  title,
  body,
  yes = ui.ok,
  grave = false,
  submit,
  ...form
}: Question): Promise<Values | undefined> {
  return openDialog<Values>(title, (close) => {
    const agree = async (values: Values): Promise<boolean> => {
      if ((await submit?.(values)) === false) return false;
      close(values);
      return true;
    };
    const cancel = (): void => {
      if (form.draft) keepDraft(form.draft);
      close();
    };
    const buttons = (
      <>
        <button class={grave ? 'danger' : undefined}>{t(yes)}</button>
        <button type="button" class="secondary" autofocus={grave} onClick={cancel}>
          {t(ui.cancel)}
        </button>
      </>
    );
    return (
      <Form {...form} submit={agree} buttons={buttons}>
        {body}
      </Form>
    );
  });
}
