import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { checkout, readManifest } from './public-packages.js';

// A .vsix is a zip with two files of XML. Microsoft's packer, vsce, brings over 200 packages, and
// some of them need Node 22.

const source = join(checkout, 'packages/vscode');

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".cjs" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

/** @param {Record<string, unknown>} manifest */
const vsixManifest = ({ name, version, publisher, displayName, description }) =>
  `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description xml:space="preserve">${description}</Description>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

/**
 * Bundles the VS Code extension with its client library, and packs it.
 *
 * @param {string} destination
 * @returns {Promise<string>} the path of the `.vsix`
 */
export async function packExtension(destination) {
  const manifest = { ...readManifest(source), main: 'extension.cjs', devDependencies: undefined };
  const { metafile, outputFiles } = await build({
    absWorkingDir: checkout,
    entryPoints: [join(source, 'src/extension.ts')],
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    metafile: true,
    write: false,
  });
  const archive = zipSync({
    '[Content_Types].xml': Buffer.from(CONTENT_TYPES),
    'extension.vsixmanifest': Buffer.from(vsixManifest(manifest)),
    'extension/package.json': Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`),
    'extension/extension.cjs': Buffer.concat(outputFiles.map(({ contents }) => contents)),
    'extension/README.md': readFileSync(join(source, 'README.md')),
    'extension/LICENSE.txt': readFileSync(join(checkout, 'LICENSE')),
    'extension/NOTICES.txt': Buffer.from(licencesOf(Object.keys(metafile.inputs))),
  });
  const vsix = join(destination, `turnout-${manifest.version}.vsix`);
  mkdirSync(destination, { recursive: true });
  writeFileSync(vsix, archive);
  return vsix;
}

/**
 * The licence of each package that went into the bundle.
 *
 * @param {string[]} files
 */
function licencesOf(files) {
  const folders = files.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((each) => {
    const folder = join(checkout, each);
    const { name, version } = readManifest(folder);
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file to ship with the extension.`);
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8')}`;
  });
  return notices.join('\n\n');
}
