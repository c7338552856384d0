// The controls of single values.
import type { Setting } from '../../../../plugins/model/design.ts';
import { button, element, type Panel, set, source } from './elements.ts';

function field(
  panel: Panel,
  key: string,
  label: string,
  control: (setting: Setting) => HTMLElement,
): HTMLElement | undefined {
  const setting = panel.state.settings[key];
  return (
    setting &&
    element(
      'div',
      { class: 'field', title: setting.description },
      control(setting),
      source(panel, [key], label, setting),
    )
  );
}

/** A switch or a choice, whichever the schema makes it. */
export const plain = (panel: Panel, key: string, label: string): HTMLElement | undefined =>
  field(panel, key, label, ({ value, choices }) => {
    const onchange = (): void =>
      set(panel, key, control instanceof HTMLSelectElement ? control.value : control.checked);
    const options = [
      ...(value === null ? [element('option', { selected: true, disabled: true }, 'none')] : []),
      ...(choices ?? []).map((name) => element('option', { selected: name === value }, name)),
    ];
    const control = choices
      ? element('select', { 'data-key': key, 'aria-label': label, onchange }, ...options)
      : element('input', { 'data-key': key, type: 'checkbox', checked: value === true, onchange });
    return element('label', {}, label, control);
  });

export const themes = (panel: Panel): HTMLElement | undefined =>
  field(panel, 'theme', 'Theme', ({ value }) => {
    const swatches = Object.entries(panel.state.swatches).map(([name, [page, primary]]) =>
      button(
        `theme ${name}`,
        { 'aria-pressed': name === value, onclick: () => set(panel, 'theme', name) },
        element('i', { style: `background: ${page}; color: ${primary}` }),
        name,
      ),
    );
    return element('fieldset', { class: 'themes' }, element('legend', {}, 'Theme'), ...swatches);
  });

export const accents = (panel: Panel): HTMLElement | undefined =>
  field(panel, 'accent', 'Accent', ({ value }) => {
    const { accents: named } = panel.state;
    const dots = Object.entries(named).map(([name, color]) =>
      button(`accent ${name}`, {
        'aria-label': name,
        title: name,
        'aria-pressed': name === value,
        style: `background: ${color}`,
        onclick: () => set(panel, 'accent', name),
      }),
    );
    const current = named[String(value)] ?? (/^#\w{6}$/.test(String(value)) ? String(value) : '#2553c7');
    const own: HTMLInputElement = element('input', {
      type: 'color',
      'data-key': 'accent',
      'aria-label': 'Another accent',
      value: current,
      onchange: () => set(panel, 'accent', own.value),
    });
    return element('fieldset', { class: 'accents' }, element('legend', {}, 'Accent'), ...dots, own);
  });
