// TypeScript compiles each file alone. Unlike a bundler it adds no helper to a file, keeps
// directives, and leaves `require` and `process.env` for the app's bundler.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { fromRoot, root } from '../project.mjs';

const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile);
const project = ts.parseJsonConfigFileContent(config, ts.sys, root);

function failOn(diagnostics) {
  if (diagnostics.length === 0) return;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(project.options)));
}

/**
 * @param {string} file
 * @param {'CommonJS' | 'ESNext'} module
 * @param {string} outputFile Where the code will be written, which its source map is relative to.
 */
export function compileCode(file, module, outputFile) {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(
    readFileSync(file, 'utf8'),
    {
      fileName: file,
      reportDiagnostics: true,
      compilerOptions: { ...project.options, module: ts.ModuleKind[module], sourceMap: true },
    },
  );
  failOn(diagnostics);
  const source = path.relative(path.dirname(outputFile), file).replaceAll(path.sep, '/');
  const map = JSON.stringify({ ...JSON.parse(sourceMapText), sources: [source] });
  return { code: outputText, map };
}

/** Returns a function that gives a file's declarations. Type errors are left to `tsc`. */
export function createTypesCompiler() {
  const program = ts.createProgram(project.fileNames, {
    ...project.options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  return (file) => {
    let types = '';
    failOn(program.emit(program.getSourceFile(file), (_, text) => (types = text)).diagnostics);
    return types;
  };
}
