// Reads the public API out of the built declarations.
import ts from 'typescript';
import { entryNames, manifest, subpathOf } from '../../scripts/project.mjs';

const printer = ts.createPrinter({ removeComments: true });

const statementOf = (node) =>
  ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));

/** The names that each entry exports, and every declaration of ours that those lead to. */
export function readApi(library) {
  const subpaths = Object.keys(manifest.exports);
  const place = (entry) => subpaths.indexOf(subpathOf(entry));
  const entries = entryNames().sort((a, b) => place(a) - place(b));
  const fileOf = (entry) => `${library}/dist/esm/${entry}.d.mts`;
  const program = ts.createProgram(entries.map(fileOf), {
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const declarations = new Set();

  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function follow(symbol) {
    for (const statement of (resolve(symbol).declarations ?? []).map(statementOf)) {
      const isOurs = statement?.getSourceFile().fileName.includes('/react-native-melba/dist/');
      if (!isOurs || declarations.has(statement)) continue;
      declarations.add(statement);
      visit(statement);
    }
  }

  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) follow(symbol);
    ts.forEachChild(node, visit);
  }

  /** Describes an export that can be called, which includes components. */
  function asFunction(symbol) {
    const target = resolve(symbol);
    if (checker.getTypeOfSymbol(target).getCallSignatures().length === 0) return [];
    const hasExample = target.getJsDocTags(checker).some(({ name }) => name === 'example');
    return { name: symbol.name, hasExample };
  }

  const exports = entries.map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
    const symbols = module ? checker.getExportsOfModule(module) : [];
    symbols.forEach(follow);
    return {
      subpath: subpathOf(entry),
      names: symbols.map(({ name }) => name).sort(),
      functions: symbols.flatMap(asFunction),
    };
  });
  return { exports, declarations: [...declarations] };
}

/** The bundler tells two things of one name apart by a suffix, such as `$1`. */
const withoutSuffixes = (text) => text.replaceAll(/(?<=\w)\$\d+/g, '');

export function print(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return withoutSuffixes(text).replace(/^export /, '');
}

/** The properties of interfaces that an app fills in, each with its doc comment. */
export function propsIn(declarations) {
  return declarations
    .filter((node) => ts.isInterfaceDeclaration(node))
    .filter(({ name }) =>
      /(Props|Options|HostSettings|Labels|Behaviour|Patch|Action|Config)$/.test(
        withoutSuffixes(name.text),
      ),
    )
    .flatMap(({ name, members }) =>
      members.map((member) => ({
        name: `${name.text}.${member.name?.getText()}`,
        isOptional: member.questionToken !== undefined,
        comment: member.jsDoc?.at(-1).getText() ?? '',
      })),
    );
}
