// Sends the request of an operation's form, and shows the reply as text. What is typed is stored nowhere.
import { all } from './parts/dom.ts';

const LONGEST_REPLY = 200_000;

/** A form's fields are edited as JSON. */
function bodyOf(text: string, type: string): BodyInit {
  if (!type.includes('form')) return text;
  const form = type.startsWith('multipart') ? new FormData() : new URLSearchParams();
  for (const [name, value] of Object.entries(JSON.parse(text)))
    form.append(name, typeof value === 'string' ? value : JSON.stringify(value));
  return form;
}

function requestOf(form: HTMLFormElement): Request {
  const [headers, query] = [new Headers(), new URLSearchParams()];
  let { path = '' } = form.dataset;
  let server = '';
  let body: BodyInit | undefined;
  for (const { value, dataset } of all<HTMLInputElement>('[data-in]', form).filter((input) => input.value !== '')) {
    const { name = '', in: place } = dataset;
    if (place === 'server') server = value.replace(/\/$/, '');
    else if (place === 'path') path = path.replaceAll(`{${name}}`, encodeURIComponent(value));
    else if (place === 'query') query.append(name, value);
    else if (place === 'header') headers.set(name, value);
    else if (place === 'Basic')
      headers.set('Authorization', `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(value)))}`);
    else if (place === 'Bearer') headers.set('Authorization', `Bearer ${value}`);
    else {
      body = bodyOf(value, name);
      if (typeof body === 'string') headers.set('Content-Type', name);
    }
  }
  const url = `${server}${path}${query.size > 0 ? `?${query}` : ''}`;
  return new Request(url, { method: form.dataset.method, headers, body, credentials: 'omit', cache: 'no-store' });
}

function tidied(text: string): string {
  // Parsing would round a long number.
  if (/\d{16}/.test(text)) return text;
  try {
    return JSON.stringify(JSON.parse(text), null, 2);
  } catch {
    return text;
  }
}

async function replyTo(form: HTMLFormElement): Promise<string> {
  try {
    const response = await fetch(requestOf(form));
    return `${response.status} ${response.statusText}\n\n${tidied(await response.text()).slice(0, LONGEST_REPLY)}`;
  } catch (error) {
    return String(error);
  }
}

for (const fold of all('.api-try')) fold.hidden = false;
for (const form of all<HTMLFormElement>('.api-form')) {
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const output = form.querySelector('pre') as HTMLElement;
    Object.assign(output, { hidden: false, textContent: '…' });
    output.textContent = await replyTo(form);
  });
}
