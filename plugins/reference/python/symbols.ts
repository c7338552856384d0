// Python's objects as symbols of the one model.
import { Failure } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import { joined } from '../code.ts';
import type { ApiSymbol, Field, Kind, Label, Section, Signature } from '../model.ts';
import { type Definition, type Docstring, decoratorName, hasDecorator } from './definition.ts';
import { callOf, codeOf, type Resolve } from './expressions.ts';
import { cleanDocstring, stringsIn } from './literals.ts';
import { docOf, inheritedBy, isPrivate, membersOf } from './members.ts';
import type { Binding, Names, PythonObject } from './names.ts';
import type { DocstringStyle, PythonOptions } from './options.ts';
import { docSections } from './sections.ts';
import { constructorOf, parametersOf, signatureOf } from './signature.ts';

const MARKED = /^(?:classmethod|staticmethod|abstractmethod|cached_property|dataclass|final|contextmanager)$/;
const FEWEST_IN_SUMMARY = 5;

const isInClass = ({ parent }: PythonObject): boolean => parent?.definition.kind === 'class';

function withoutSummary(doc: Docstring): Docstring {
  const [summary = ''] = /^.*\n*/.exec(doc.text) ?? [];
  return { ...doc, text: doc.text.slice(summary.length), line: doc.line + summary.split('\n').length - 1 };
}

function deprecation({ decorators = [], file, line }: Definition): Section[] {
  const call = decorators.map(callOf).find((one) => one?.name === 'deprecated');
  const { text } = cleanDocstring(stringsIn(call?.args[0] ?? '').join(''));
  const sections: Section[] = [{ type: 'text', prose: { text, place: { file, line } } }];
  return text ? [{ type: 'callout', kind: 'warning', title: { string: 'deprecated' }, sections }] : [];
}

function marksOf(definition: Definition): Label[] {
  const marks: Label[] = (definition.decorators ?? []).map(decoratorName).filter((name) => MARKED.test(name));
  if (definition.isWritable) marks.push('writable');
  if (hasDecorator(definition, /^deprecated$/)) marks.push({ string: 'deprecated' });
  return marks;
}

export class SymbolMaker {
  readonly #names: Names;
  readonly #options: PythonOptions & { style: DocstringStyle };
  #count = 0;

  constructor(names: Names, options: PythonOptions & { style: DocstringStyle }) {
    this.#names = names;
    this.#options = options;
  }

  /** Annotations in a class may name its inner classes, but an attribute `list` does not hide the type. */
  #resolver(object: PythonObject): Resolve {
    const scope = object.parent ?? object;
    return (name) => {
      const near = this.#names.inScope(name, scope);
      const isValue = near.object && isInClass(near.object) && !/^(?:class|type)$/.test(near.object.definition.kind);
      const { path, object: found } =
        isValue && !name.includes('.')
          ? this.#names.inScope(name, this.#names.module(object.module.name) ?? scope)
          : near;
      return found === object ? undefined : (path ?? (name.includes('.') ? undefined : name));
    };
  }

  #kindOf(object: PythonObject): Kind {
    const { kind } = object.definition;
    if (kind === 'function') return isInClass(object) ? 'method' : kind;
    if (kind !== 'class') return kind === 'import' ? 'variable' : kind;
    const bases = [object, ...this.#names.ancestorsOf(object)].flatMap(({ definition }) => definition.bases ?? []);
    return bases.some((base) => /(?:^|\.)(?:Int|Str)?(?:Enum|Flag)$/.test(base)) ? 'enum' : kind;
  }

  #signatures(name: string, object: PythonObject, init: PythonObject | undefined): Signature[] {
    const { hidden } = this.#options;
    const { definition } = object;
    if (definition.kind === 'module' || hidden.includes('signature')) return [];
    const called = init ?? object;
    const style = { resolve: this.#resolver(called), hasTypes: !hidden.includes('annotations') };
    const { overloads } = called.definition;
    const forms = overloads && !hidden.includes('overloads') ? overloads : [called.definition];
    return forms.map((form) => {
      const parameters = form.kind === 'function' ? parametersOf(form, isInClass(called)) : undefined;
      return signatureOf(name, init ? definition : form, parameters, {
        ...style,
        hasTypes: style.hasTypes || forms.length > 1,
      });
    });
  }

  #sections(name: string, object: PythonObject, init: PythonObject | undefined): Section[] {
    const { style, hidden, mergeInit, skipInitSummary } = this.#options;
    const called = init ?? object;
    const initDoc = mergeInit ? init?.definition.doc : undefined;
    const docs = [docOf(object, this.#names), initDoc && skipInitSummary ? withoutSummary(initDoc) : initDoc];
    const qualify = (written: string): string => {
      const dots = written.search(/[^.]|$/);
      if (dots > 0)
        return [...object.path.split('.').slice(0, dots > 1 ? 1 - dots : undefined), written.slice(dots)]
          .filter(Boolean)
          .join('.');
      const isTop = written.includes('.') && this.#names.module(written.replace(/\..*/, ''));
      const { path, object: found } = isTop ? {} : this.#names.inScope(written, object);
      // In a class with a method `copy`, `copy.deepcopy` is still the module's.
      return path && (found || !path.startsWith(`${object.module.name}.`)) ? path : written;
    };
    const parameters = parametersOf(called.definition, isInClass(called));
    const scope = {
      name,
      definition: object.definition,
      parameters,
      resolve: this.#resolver(called),
      style,
      hidden,
      qualify,
    };
    return [
      ...docSections(
        docs.filter((doc) => doc !== undefined),
        scope,
      ),
      ...deprecation(object.definition),
    ];
  }

  #inheritedLists(name: string, object: PythonObject): Section[] {
    const inherited = this.#options.inherited === 'listed' ? inheritedBy(object, this.#names) : [];
    const bases = new Set(inherited.flatMap(({ inheritedFrom }) => inheritedFrom ?? []));
    return [...bases].flatMap((base): Section[] => {
      const fields = inherited
        .filter((one) => one.inheritedFrom === base && !one.name.startsWith('_'))
        .map((one): Field => ({ name: one.name, target: one.object.path, anchor: `${name}.${one.name}` }));
      if (fields.length === 0 || isPrivate(base.definition.name)) return [];
      return [
        {
          type: 'names',
          title: { string: 'inherited' },
          owner: [{ text: base.definition.name, target: base.path }],
          fields,
        },
      ];
    });
  }

  #relations({ object, inheritedFrom }: Pick<Binding, 'object' | 'inheritedFrom'>): ApiSymbol['relations'] {
    const bases = this.#options.hidden.includes('bases') ? [] : (object.definition.bases ?? []);
    const code = joined(
      bases.map((base) => codeOf(base, this.#resolver(object), true)),
      ', ',
    );
    const from = inheritedFrom && [{ text: inheritedFrom.definition.name, target: inheritedFrom.path }];
    return [
      ...(bases.length > 0 ? [{ label: { string: 'bases' } as const, code }] : []),
      ...(from ? [{ label: { string: 'inherited' } as const, code: from }] : []),
    ];
  }

  /** Only what a summary shows of an object that another page describes. */
  brief(name: string, object: PythonObject): ApiSymbol {
    const title = name.replace(/.*\./, '');
    const sections = this.#sections(name, object, undefined)
      .slice(0, 1)
      .filter(({ type }) => type === 'text');
    return { language: 'python', kind: this.#kindOf(object), name: object.path, title, sections };
  }

  /** `above` holds the objects that it is shown within, and `isElsewhere` tells the members that are only listed. */
  make(
    name: string,
    binding: Pick<Binding, 'object' | 'inheritedFrom'>,
    above: PythonObject[] = [],
    isElsewhere: (member: Binding) => boolean = () => false,
  ): ApiSymbol {
    if (++this.#count > LIMITS.apiSymbolsPerBlock)
      throw new Failure(undefined, `"${name}" has more members than the limit of ${LIMITS.apiSymbolsPerBlock}`);
    const { object, inheritedFrom } = binding;
    const { definition } = object;
    const options = this.#options;
    const isRoot = above.length === 0;
    const last = name.replace(/.*\./, '');
    const kind = this.#kindOf(object);
    const init = kind === 'class' ? constructorOf(object, this.#names) : undefined;
    const all = above.includes(object) ? [] : membersOf(object, this.#names, options, isRoot);
    const members = all
      .filter((one) => !isElsewhere(one))
      .map((one) => this.make(`${name}.${one.name}`, one, [...above, object]));
    const listed = all.filter(isElsewhere).map((one) => this.brief(one.name, one.object));
    const hasSummary =
      options.summary === 'auto' ? listed.length > 0 || all.length >= FEWEST_IN_SUMMARY : options.summary;
    const hasCode = options.source && (definition.kind === 'class' || definition.kind === 'function');
    const title = options.fullNames[Math.min(above.length, 2)] ? name : last;
    return {
      language: 'python',
      kind,
      name,
      aliases: inheritedFrom ? undefined : this.#names.pathsOf(object).filter((path) => path !== name),
      title: (isRoot && options.title) || title,
      label: (isRoot && (options.label ?? options.title)) || last,
      heading: isRoot && options.root !== 'heading' ? options.root : undefined,
      marks: marksOf(definition),
      relations: this.#relations(binding),
      signatures: this.#signatures(last, object, init),
      sections: [
        ...this.#sections(name, object, init),
        ...(hasSummary && kind !== 'enum' ? [{ type: 'summary' } as const] : []),
        ...this.#inheritedLists(name, object),
      ],
      members,
      listed,
      source: definition.file
        ? {
            file: definition.file,
            line: definition.line,
            text: hasCode ? this.#names.modules.codeOf(definition) : undefined,
          }
        : undefined,
    };
  }
}
