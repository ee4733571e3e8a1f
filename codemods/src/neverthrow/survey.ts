import { syntax, type ts } from '@turnout/analysis';
import { moduleUsesIn } from '@turnout/analysis/references/module-uses';
import type { Project, ProjectFile } from '../engine/codemod.js';
import { BarrelEdits } from './bindings/barrel-edits.js';
import { Reexports } from './bindings/reexports.js';
import { type Reference, References } from './bindings/references.js';
import { findNamesakes } from './namesakes.js';
import { fitInference } from './translate/conditional-types.js';
import { translateReference } from './translate/exports.js';
import { isFakeResult, translateFake } from './translate/fakes.js';
import { addedMembers, checkAmbient, checkModuleUse, checkNode } from './translate/hazards.js';
import { translateMethod } from './translate/methods.js';
import { widenNarrowed } from './translate/narrowed.js';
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
  /** Hand-made mocks of Results. */
  readonly fakes: readonly ts.Node[];
  /** Every place that changes, the first of which stands for the file in a report. */
  readonly sites: readonly ts.Node[];
}

export function surveyProject(project: Project): Survey[] {
  const reexports = new Reexports(project);
  const found = project.files.map((file) =>
    findReferences(new Translation(project, file), reexports),
  );
  const added = new Set(
    found.flatMap(({ references, file }) => addedMembers(references, moduleUsesIn(file.source))),
  );
  const namesakes = findNamesakes(project);
  return found.map((each) => translateFile(each, added, namesakes));
}

type Found = Pick<Survey, 'file' | 'references' | 'barrel' | 'translation'>;

function findReferences(translation: Translation, reexports: Reexports): Found {
  const { file } = translation;
  const references = new References(translation);
  for (const use of moduleUsesIn(file.source)) {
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

  const others: ts.Node[] = [];
  for (const node of syntax.nodesOf(file.source)) {
    const member = syntax.asMember(node);
    if (member && translateMethod(translation, member, namesakes)) others.push(member.key);
    if (member && widenNarrowed(translation, member)) others.push(member.owner);
    if (fitInference(translation, node)) others.push(node);
    checkNode(translation, node, added, namesakes);
  }
  const fakes = syntax.nodesOf(file.source).filter((node) => isFakeResult(node, file.sema));
  for (const fake of fakes) translateFake(translation, fake);

  const servesBridges = inBridges.size > 0 && uses.length === 0;
  const imports = servesBridges ? [] : [...references.specifiers, ...references.libraryLists];
  const own = [...imports, ...barrel.declarations].sort((a, b) => a.pos - b.pos);
  const usesLibrary = own.length + uses.length > 0;
  return {
    ...found,
    inBridges,
    usesLibrary,
    fakes,
    sites: [...own, ...uses, ...others, ...fakes],
  };
}

function bridgeHolding(node: ts.Node, { bridges }: References): ts.CallExpression | undefined {
  return [...bridges.keys()].find(
    ({ arguments: [, classes] }) => classes && syntax.isInside(node, classes),
  );
}
