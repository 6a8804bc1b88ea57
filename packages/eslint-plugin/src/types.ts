import type { ParserServicesWithTypeInformation, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";

const CONTAINERS = ["Option", "Either", "Try", "LeftView"] as const;
const FUTURES = ["Future", "FutureEither"] as const;
const KINDS = [...CONTAINERS, ...FUTURES, "AsyncEither"] as const;

export type Kind = (typeof KINDS)[number];

export const isContainer = (kind: Kind | undefined): boolean => CONTAINERS.some((other) => other === kind);
export const isFuture = (kind: Kind | undefined): boolean => FUTURES.some((other) => other === kind);

/** The name under which something was declared. */
export function nameOf(declaration: ts.Node | undefined): string | undefined {
  const { name } = (declaration ?? {}) as { name?: ts.Identifier };
  return name?.text;
}

/** What the rules ask the compiler. It goes by protocols and declarations, so no import or alias matters. */
export class Types {
  readonly #services: ParserServicesWithTypeInformation;
  readonly #checker: ts.TypeChecker;

  constructor(services: ParserServicesWithTypeInformation) {
    this.#services = services;
    this.#checker = services.program.getTypeChecker();
  }

  of(node: TSESTree.Node): ts.Type {
    return this.#services.getTypeAtLocation(node);
  }

  /** The type that the place of `node` asks for. */
  expectedOf(node: TSESTree.Node): ts.Type | undefined {
    return this.#checker.getContextualType(this.#services.esTreeNodeToTSNodeMap.get(node) as ts.Expression);
  }

  awaited(type: ts.Type): ts.Type {
    return this.#checker.getAwaitedType(type) ?? type;
  }

  /** What a value of `type` can be, `null` and `undefined` aside. */
  variants(type: ts.Type | undefined): ts.Type[] {
    if (!type) return [];
    const present = (this.#checker.getBaseConstraintOfType(type) ?? type).getNonNullableType();
    return present.isUnion() ? present.types : [present];
  }

  /** Whether two expressions have one type, `null` and `undefined` aside. */
  areAlike(a: TSESTree.Node, b: TSESTree.Node): boolean {
    const [these, those] = [this.variants(this.of(a)), this.variants(this.of(b))];
    return these.length === those.length && these.every((variant) => those.includes(variant));
  }

  property(type: ts.Type, name: string): ts.Type | undefined {
    const symbol = type.getProperty(name);
    return symbol && this.#checker.getTypeOfSymbol(symbol);
  }

  parameters(signature: ts.Signature | undefined): ts.Type[] {
    return signature?.parameters.map((symbol) => this.#checker.getTypeOfSymbol(symbol)) ?? [];
  }

  isAny(type: ts.Type): boolean {
    return type === this.#checker.getAnyType();
  }

  isNever(type: ts.Type | undefined): boolean {
    return type === this.#checker.getNeverType();
  }

  isNullable(type: ts.Type): boolean {
    return type.isUnion() && type !== type.getNonNullableType();
  }

  /** The kinds of Upshot's values that `type` can be. */
  kindsIn(type: ts.Type | undefined): Kind[] {
    return this.variants(type).flatMap((variant) => this.#kindOfVariant(variant) ?? []);
  }

  /** The one kind that a value of `type` has, if it is there at all. */
  kindOf(type: ts.Type | undefined): Kind | undefined {
    const [kind, ...others] = this.variants(type).map((variant) => this.#kindOfVariant(variant));
    return others.every((other) => other === kind) ? kind : undefined;
  }

  /** Whether `type` can be a thenable that is none of Upshot's. */
  isPromise(type: ts.Type): boolean {
    return this.variants(type).some((variant) => variant.getProperty("then") && !this.#kindOfVariant(variant));
  }

  /** Whether `type` is what work receives. That has no protocol key, so the origin of its `signal` tells. */
  isWorkContext(type: ts.Type): boolean {
    const owner = type.getProperty("signal")?.declarations?.[0]?.parent;
    return nameOf(owner) === "WorkContext" && (owner as ts.InterfaceDeclaration).members?.length === 1;
  }

  signatureOf(call: TSESTree.CallExpression): ts.Signature | undefined {
    return this.#checker.getResolvedSignature(this.#services.esTreeNodeToTSNodeMap.get(call));
  }

  /** The name that the called function was declared with, however it was imported, renamed or destructured. */
  calleeOf(call: TSESTree.CallExpression): string {
    const declaration = this.signatureOf(call)?.declaration;
    // A function type has no name, and takes that of its property.
    return nameOf(declaration) ?? nameOf(declaration?.parent) ?? "";
  }

  /** Whether the called function is declared to give `this`, or a bare `T`. */
  returnsTypeParameter(call: TSESTree.CallExpression): boolean {
    const declaration = this.signatureOf(call)?.declaration as ts.SignatureDeclaration | undefined;
    const declared = declaration && this.#checker.getSignatureFromDeclaration(declaration);
    return declared?.getReturnType().isTypeParameter() ?? false;
  }

  /** Whether the language or the DOM declares the called function. */
  isBuiltIn(call: TSESTree.CallExpression): boolean {
    const file = this.signatureOf(call)?.declaration?.getSourceFile();
    return file !== undefined && this.#services.program.isSourceFileDefaultLibrary(file);
  }

  #kindOfVariant(variant: ts.Type): Kind | undefined {
    const tag = this.property(variant, "upshot/kind");
    const kind = KINDS.find((kind) => tag?.isStringLiteral() && tag.value === kind);
    return kind === "Future" && variant.getProperty("upshot/future-either") ? "FutureEither" : kind;
  }
}
