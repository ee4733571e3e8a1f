import path from 'node:path';
import { groupBy } from '@turnout/analysis/group-by';
import { lazy } from '@turnout/analysis';
import { filesByManifest, readManifest } from '@turnout/analysis/project/manifest';
import { entrySources, type PackageManifest } from '@turnout/analysis/project/package-entries';
import type { Note, Project } from '../../engine/codemod.js';
import { Reexports } from '../bindings/reexports.js';
import type { Survey } from '../survey.js';

/** A barrel drops the names that have no like in Turnout. Users of a published one would miss them. */
export class PublishedNames {
  /** By the barrel that takes them from neverthrow. */
  private readonly dropped = lazy(() => {
    const { project } = this;
    const reexports = new Reexports(project);
    const packages = filesByManifest(project.files);
    const offers = [...packages].flatMap(([manifestFile, files]) => {
      const manifest: PackageManifest = readManifest(manifestFile);
      const entries =
        manifest.private || !manifest.name
          ? []
          : entrySources(manifest, path.dirname(manifestFile), files);
      return files
        .filter((file) => entries.includes(file))
        .flatMap((file) => [...reexports.offeredIn(file.source, file)]);
    });
    return groupBy(
      offers.filter(([name, { after }]) => after !== name),
      ([, { via }]) => via.slice(-1),
    );
  });

  constructor(private readonly project: Project) {}

  review({ file, barrel }: Survey): Note[] {
    const [site] = barrel.declarations;
    const names =
      site &&
      this.dropped()
        .get(file.source)
        ?.map(([name]) => name);
    const reason = 'a published package no longer exports these names';
    return site && names ? [{ site, reason: `${reason}: ${[...new Set(names)].join(', ')}` }] : [];
  }
}
