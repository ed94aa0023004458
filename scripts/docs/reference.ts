// Generates the API reference from the doc comments, as Markdown for the site.

import { join } from "node:path";
import {
  Application,
  type Context,
  Converter,
  DeclarationReflection,
  type ParameterReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  TSConfigReader,
  type TypeDocOptions,
} from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import ts from "typescript";
import { ENTRIES, ROOT } from "../entries.js";

/** Only compilers import the JSX runtimes, and `triptych-ui/vitest` exports nothing. */
const MODULES = ENTRIES.filter(({ specifier }) => !/jsx|vitest/.test(specifier));

/** A module goes by the name that users import, and not by the path of its source. */
function nameModules(project: ProjectReflection): void {
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const file = project.getSymbolIdFromReflection(module)?.fileName;
    module.name = MODULES.find(({ source }) => source.replaceAll("\\", "/") === file)?.specifier ?? module.name;
  }
}

/** TypeDoc calls a destructured parameter `__namedParameters`. */
function nameDestructured(parameter: ParameterReflection): void {
  if (parameter.name !== "__namedParameters") return;
  parameter.name = String(parameter.type).includes("Props") ? "props" : "options";
}

/** A prop that a mapped type makes reactive can lose its type argument, which its own declaration still has. */
function restoreReactiveArgument(context: Context, member: DeclarationReflection): void {
  const { type } = member;
  if (type?.type !== "reference" || type.name !== "Reactive" || type.typeArguments?.length) return;
  const declaration = context.getSymbolFromReflection(member)?.declarations?.[0];
  if (!declaration || !ts.isPropertySignature(declaration)) return;
  type.typeArguments = [context.converter.convertType(context.withScope(member), declaration.type)];
}

/** Lists an inherited member only under the exported type that declares it, and the props of any view under `BoxProps`. */
function removeRepeatedMembers(project: ProjectReflection): void {
  const members = project
    .getReflectionsByKind(ReflectionKind.SomeMember)
    .filter((member) => member instanceof DeclarationReflection);
  const sourceOf = (member: DeclarationReflection): string => {
    const id = project.getSymbolIdFromReflection(member);
    return id ? `${id.fileName}:${id.pos}` : `${member.id}`;
  };
  const isCommon = (member: DeclarationReflection): boolean => member.parent?.name === "BoxProps";
  const declared = new Set(members.filter((member) => !member.inheritedFrom).map(sourceOf));
  const common = new Set(members.filter(isCommon).map(sourceOf));
  const box = members.find(isCommon)?.parent;
  const inherited = members.filter((member) => member.inheritedFrom && !isCommon(member));
  // The props of a view have its handlers, which tells them from a style.
  const widgets = new Set(inherited.flatMap(({ name, parent }) => (name === "onClick" && parent ? [parent] : [])));
  for (const member of inherited) {
    const isShared = widgets.has(member.parent as Reflection) && common.has(sourceOf(member));
    if (isShared || declared.has(sourceOf(member))) project.removeReflection(member);
  }
  for (const { comment } of widgets) {
    comment?.summary.push(
      { kind: "text", text: " The props that it shares with any view are listed under " },
      { kind: "inline-tag", tag: "@link", text: "BoxProps", target: box },
      { kind: "text", text: "." },
    );
  }
}

/** Writes a page for each entry point into a folder, and gives their names and files. */
export async function writeReference(folder: string): Promise<{ name: string; file: string }[]> {
  const options: TypeDocOptions & PluginOptions = {
    name: "API reference",
    entryPoints: MODULES.map(({ source }) => source),
    tsconfig: join(ROOT, "tsconfig.build.json"),
    plugin: ["typedoc-plugin-markdown"],
    out: folder,
    router: "module",
    readme: "none",
    groupOrder: ["Functions", "Variables", "Classes", "*"],
    entryFileName: "index",
    flattenOutputFiles: true,
    excludeInternal: true,
    excludeProtected: true,
    excludeExternals: true,
    // What the package passes on from the signals library belongs in the reference.
    externalPattern: ["**/node_modules/{typescript,@types}/**"],
    disableSources: true,
    // `npm run typecheck` and `npm run api` make these checks.
    skipErrorChecking: true,
    validation: { notExported: false },
    logLevel: "Warn",
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
    classPropertiesFormat: "table",
    typeAliasPropertiesFormat: "table",
    typeDeclarationFormat: "table",
    propertyMembersFormat: "table",
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
  };
  const app = await Application.bootstrapWithPlugins(options, [new TSConfigReader()]);

  app.converter.on(Converter.EVENT_CREATE_DECLARATION, restoreReactiveArgument);
  app.converter.on(Converter.EVENT_CREATE_PARAMETER, (_, parameter) => nameDestructured(parameter));
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    nameModules(project);
    removeRepeatedMembers(project);
  });

  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error("TypeDoc could not generate the API reference.");
  return MODULES.map(({ specifier }) => ({ name: specifier, file: `${specifier.replaceAll("/", ".")}.md` }));
}
