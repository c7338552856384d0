import { cascade } from '../../../config/cascade.ts';
import { checkSettings } from '../../../config/check.ts';
import { Converter } from '../../convert/converter.ts';
import type { PageInput } from '../../convert/page.ts';
import { DIALECTS } from '../../dialects/index.ts';
import { DIRECTIVES } from '../../directives/index.ts';
import { loadPlugins, NO_PLUGINS, type Plugins } from '../../extend/plugins.ts';
import type { ConvertResult } from '../../model/api.ts';
import { withPlace } from '../../model/data.ts';
import { Failure, Problems } from '../../model/diagnostic.ts';
import { once } from '../../model/lazy.ts';
import { inMebibytes, LIMITS } from '../../model/limits.ts';
import { asDiagnostic } from '../../pipeline/session.ts';
import { Layouts } from '../../render/layouts.ts';
import { normalizeText } from '../../source/decode.ts';
import { ProjectFiles } from '../../source/files.ts';
import { Guard } from '../../source/guard.ts';
import { readPreset } from '../../source/presets.ts';
import { convertSingle, finished, type Tools } from './document.ts';

function toolsWith(plugins: Plugins): Tools {
  const layouts = new Layouts();
  return { plugins, layouts, converter: new Converter(DIRECTIVES, layouts, plugins.list, DIALECTS) };
}

const plainTools = once(() => toolsWith(NO_PLUGINS));

/** Converts text that is in no file. Its includes and plugins are found from the current folder. */
export async function convertText(text: string, given: object): Promise<ConvertResult> {
  const file = '<input>';
  const problems = new Problems();
  try {
    if (Buffer.byteLength(text) > LIMITS.pageBytes)
      throw new Failure({ file }, `the text is larger than the limit of ${inMebibytes(LIMITS.pageBytes)}`);
    const layer = checkSettings(withPlace(given, { file: '<settings>' }), problems);
    const top = cascade([layer], readPreset);
    const guard = new Guard('.', DIALECTS.dotNames);
    const files = new ProjectFiles(guard);
    const tools = top.values.plugins.length > 0 ? toolsWith(await loadPlugins({ guard, files, top })) : plainTools();
    const settings: PageInput['settings'] = (own) => (own ? cascade([layer, own], readPreset) : top);
    const page = await convertSingle(tools, {
      file,
      text: normalizeText(text),
      fileTitle: '',
      files: files.reader(),
      problems,
      settings,
    });
    return { html: finished(page, page.context.body.html), meta: page.facts.meta, ...problems.report() };
  } catch (error) {
    problems.add([asDiagnostic(error)]);
    return { html: '', meta: {}, ...problems.report() };
  }
}
