import { resolve } from "node:path";
import { Application, Converter, ReflectionKind, TypeScript as ts } from "typedoc";
import { packages, publicEntriesOf } from "./workspace.mjs";

const specifiers = new Map(packages.flatMap(publicEntriesOf).map(({ source, specifier }) => [source, specifier]));

/** @type {(reflection: import("typedoc").DeclarationReflection) => boolean} */
function isDocumented(reflection) {
  const signatures = reflection.signatures ?? reflection.type?.declaration?.signatures ?? [];
  return [reflection, ...signatures].some((part) => part.hasComment());
}

/**
 * Names each module as users import it, and refuses an export that has no doc comment.
 *
 * @param {Application} app
 */
export function load(app) {
  // Typedoc lists what a module adds to `declare global` among its exports.
  const augmentations = new WeakSet();

  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const declaration = context.getSymbolFromReflection(reflection)?.declarations?.[0];
    if (reflection.kindOf(ReflectionKind.Module)) reflection.name = specifiers.get(resolve(declaration.fileName));
    else if (declaration?.flags & ts.NodeFlags.Ambient && reflection.kindOf(ReflectionKind.Namespace)) {
      augmentations.add(reflection);
    }
  });

  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      for (const exported of module.children ?? []) {
        if (exported.isReference() || augmentations.has(exported) || isDocumented(exported)) continue;
        const kind = ReflectionKind.singularString(exported.kind);
        app.logger.error(`${exported.name} (${kind}) in ${module.name} has no doc comment.`);
      }
    }
  });
}
