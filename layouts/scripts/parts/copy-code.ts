import { commandsIn } from './commands.ts';
import { all } from './dom.ts';
import { strings } from './strings.ts';

const CONFIRMATION_MS = 2000;

/** From a terminal session only the commands are copied, without prompts and output. */
function textOf(code: HTMLElement): string {
  const text = (code.textContent ?? '').replace(/\n$/, '');
  return (code.matches('.language-console, .language-shell-session') && commandsIn(text)) || text;
}

async function copy(code: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(textOf(code));
    return true;
  } catch {
    // A site served over plain HTTP has no clipboard API. If this fails too, the code is at least selected.
    getSelection()?.selectAllChildren(code);
    return document.execCommand('copy');
  }
}

export function addCopyButtons(): void {
  const blocks = all('.code-block > pre > code');
  if (blocks.length === 0) return;
  const status = document.body.appendChild(document.createElement('div'));
  Object.assign(status, { className: 'visually-hidden', ariaLive: 'polite' });

  for (const code of blocks) {
    const button = document.createElement('button');
    Object.assign(button, {
      type: 'button',
      className: 'icon-button copy-button',
      title: strings.copy,
      ariaLabel: strings.copy,
    });
    const confirm = (done: boolean): void => {
      button.classList.toggle('is-done', done);
      status.textContent = done ? strings.copied : '';
    };
    button.addEventListener('click', async () => {
      confirm(await copy(code));
      setTimeout(confirm, CONFIRMATION_MS, false);
    });
    code.parentElement?.after(button);
  }
}
