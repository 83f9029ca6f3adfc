import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** These belong to office.js itself, and send nothing to Excel. */
const LOCAL = /\.(load|items|context)$|^(RequestContext|\w+EventArgs)\./;

/** The members of Excel's classes that the source files in a folder use, named as in `Range.values`, in order. */
export function officeMembersIn(folder: string): string[] {
  const files = readdirSync(folder).map((name) => join(folder, name));
  const typings = require.resolve("@types/office-js/index.d.ts");
  // Nothing outside the folder holds an object of Excel's, and most of the typings are comments.
  const options = { strict: true, noResolve: true, types: [], lib: ["lib.es5.d.ts", "lib.es2015.collection.d.ts"] };
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const program = ts.createProgram([...files, typings], options, host);
  const checker = program.getTypeChecker();
  const members = new Set<string>();

  function note(owner, name: string) {
    const type = checker.getTypeAtLocation(owner).getNonNullableType();
    for (const part of type.isUnion() ? type.types : [type]) {
      const parent = part.getProperty(name)?.declarations?.[0].parent;
      const isOfExcel =
        parent && ts.isClassDeclaration(parent) && (parent.parent.parent as any)?.name?.text === "Excel";
      if (isOfExcel) members.add(`${parent.name!.text}.${name}`);
    }
  }

  function visit(node) {
    if (ts.isPropertyAccessExpression(node)) note(node.expression, node.name.text);
    if (ts.isBindingElement(node)) note(node.parent, (node.propertyName ?? node.name).getText());
    if (ts.isElementAccessExpression(node)) {
      const key = checker.getTypeAtLocation(node.argumentExpression);
      for (const part of key.isUnion() ? key.types : [key])
        if (part.isStringLiteral()) note(node.expression, part.value);
    }
    ts.forEachChild(node, visit);
  }

  for (const file of files) visit(program.getSourceFile(file));
  return [...members].filter((member) => !LOCAL.test(member)).sort();
}
