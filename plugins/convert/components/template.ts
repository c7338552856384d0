// A component that is a template in `layouts/components/`.
import { Failure, type Place } from '../../model/diagnostic.ts';
import { LAYOUTS_FOLDER } from '../../source/naming.ts';
import { type Document, perDocument } from '../context.ts';
import { templateEngine } from '../templates/engine-loader.ts';
import { asDirective, CHILDREN, type ComponentCall } from './call.ts';
import { templateText } from './definitions.ts';

const engineOf = perDocument((document) =>
  templateEngine().htmlEngine(document, (name) => {
    const text = templateText(document, name);
    return text === undefined ? undefined : { file: `${LAYOUTS_FOLDER}/${name}`, text };
  }),
);

export function renderComponent(template: string, call: ComponentCall, document: Document, place?: Place): string {
  const { safe } = templateEngine();
  const { props, args, part, text } = call;
  // `icon-name` is no name for a variable.
  const variables = Object.entries(props).map(([name, value]) => [name.replaceAll('-', '_'), value]);
  const content = text ?? (part === 'begin' ? safe(asDirective(CHILDREN)) : '');
  try {
    return engineOf(document)
      .render(template, { ...Object.fromEntries(variables), args, content })
      .trim();
  } catch (error) {
    if (!(error instanceof Failure) || !error.diagnostic.file) throw error;
    const { file, line = 1, hint } = error.diagnostic;
    throw new Failure(place, `the component "${call.name}" failed at ${file}:${line}: ${error.message}`, hint);
  }
}
