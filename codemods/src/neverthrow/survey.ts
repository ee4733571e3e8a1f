import { ts } from '@turnout/analysis';
import type { Project, ProjectFile } from '../engine/codemod.js';
import { findAll } from '../syntax/walk.js';
import { OLD_METHOD_TEXT } from './api.js';
import { BarrelEdits } from './bindings/barrel-edits.js';
import { Reexports } from './bindings/reexports.js';
import { type Reference, References } from './bindings/references.js';
import { sideOfDeclaration } from './library.js';
import type { Modules } from './modules.js';
import { asMember, nodesOf } from './syntax.js';
import { translateReference } from './translate/exports.js';
import { addedMembers, checkAmbient, checkModuleUse, checkNode } from './translate/hazards.js';
import { translateMethod } from './translate/methods.js';
import { Translation } from './translate/translation.js';

/** What one file does with neverthrow, and what moving it to Turnout would take. */
export interface Survey {
  readonly file: ProjectFile;
  readonly references: References;
  readonly barrel: BarrelEdits;
  readonly translation: Translation;
  /** The references in the last argument of `toNeverthrow`, which must stay neverthrow's. */
  readonly inBridges: ReadonlyMap<Reference, ts.CallExpression>;
  /** Whether it names neverthrow's exports itself, and does not only use others' Results. */
  readonly usesLibrary: boolean;
  /** Every place that changes, the first of which stands for the file in a report. */
  readonly sites: readonly ts.Node[];
}

/** Surveys every file, or none if none of them names neverthrow or a bridge to it. */
export function surveyProject(project: Project, modules: Modules): Survey[] {
  const reexports = new Reexports(project, modules);
  const found = project.files.map((file) => findReferences(file, modules, reexports));
  const added = new Set(
    found.flatMap(({ references, file }) => addedMembers(references, modules.usesIn(file))),
  );
  const namesakes = findNamesakes(project);
  const surveys = found.map((each) => translateFile(each, added, namesakes));
  const isInUse = surveys.some((each) => each.usesLibrary || each.references.bridges.size > 0);
  return isInUse ? surveys : [];
}

type Found = Pick<Survey, 'file' | 'references' | 'barrel' | 'translation'>;

function findReferences(file: ProjectFile, modules: Modules, reexports: Reexports): Found {
  const translation = new Translation(file);
  const references = new References(translation);
  for (const use of modules.usesIn(file)) {
    references.add(use, reexports.offeredBy(use.specifier, file));
    checkModuleUse(translation, use);
  }
  return { file, translation, references, barrel: new BarrelEdits(file, reexports) };
}

function translateFile(
  found: Found,
  added: ReadonlySet<string>,
  namesakes: ReadonlySet<string>,
): Survey {
  const { file, references, barrel, translation } = found;
  const inBridges = new Map<Reference, ts.CallExpression>();
  const uses: ts.Node[] = [];
  for (const reference of references.all) {
    const bridge = bridgeHolding(reference.node, references);
    if (bridge) {
      inBridges.set(reference, bridge);
    } else {
      uses.push(reference.node);
      translateReference(translation, reference);
    }
  }
  checkAmbient(translation, references);

  const methods: ts.Node[] = [];
  for (const node of nodesOf(file.source)) {
    const member = asMember(node);
    if (member && translateMethod(translation, member, namesakes)) methods.push(member.key);
    checkNode(translation, node, added);
  }

  const servesBridges = inBridges.size > 0 && uses.length === 0;
  const imports = servesBridges ? [] : [...references.specifiers, ...references.libraryLists];
  const own = [...imports, ...barrel.declarations].sort((a, b) => a.pos - b.pos);
  const usesLibrary = own.length + uses.length > 0;
  return { ...found, inBridges, usesLibrary, sites: [...own, ...uses, ...methods] };
}

function bridgeHolding(node: ts.Node, { bridges }: References): ts.CallExpression | undefined {
  if (!bridges.size) return undefined;
  const argument = ts.findAncestor(
    node,
    (each) =>
      each.parent &&
      ts.isCallExpression(each.parent) &&
      bridges.has(each.parent) &&
      each.parent.arguments[1] === each,
  );
  return argument?.parent as ts.CallExpression | undefined;
}

/** The old method names that something besides neverthrow declares. */
function findNamesakes(project: Project): Set<string> {
  const programs = new Set(project.files.map(({ program }) => program));
  const sources = new Set(
    [...programs].flatMap((program) =>
      program.getSourceFiles().filter((source) => !program.isSourceFileDefaultLibrary(source)),
    ),
  );
  const namesakes = new Set<string>();
  for (const source of sources) {
    const mentioned = new Set(source.text.match(OLD_METHOD_TEXT));
    if (!mentioned.size || sideOfDeclaration(source)) continue;
    for (const { name } of findAll(source, declaresMember)) {
      if (name && 'text' in name && mentioned.has(name.text)) namesakes.add(name.text);
    }
  }
  return namesakes;
}

function declaresMember(node: ts.Node): node is ts.NamedDeclaration {
  return (
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isParameter(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isExportSpecifier(node) ||
    (ts.isPropertyAccessExpression(node) &&
      ts.isBinaryExpression(node.parent) &&
      node.parent.left === node &&
      node.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
  );
}
