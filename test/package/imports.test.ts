import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const SOURCE = /\.tsx?$/;

/** Imports of types count too: they tangle the reading as much. */
function importsOf(file: string): string[] {
  const paths = [...readFileSync(file, "utf8").matchAll(/(?:from|import) "(\.[^"]*)"/g)];
  return paths.flatMap(
    ([, path]) => [".ts", ".tsx", "/index.ts"].map((end) => join(dirname(file), path + end)).find(existsSync) ?? [],
  );
}

function circlesIn(files: string[], next: (file: string) => string[]): string[] {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) return void circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    if (done.has(file)) return;
    for (const other of next(file)) visit(other, [...trail, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  return circles;
}

const files = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((file) => SOURCE.test(file))
  .map((file) => join("src", file));

test("no two exported types have one name", () => {
  const types = files.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/^export (?:abstract )?(?:interface|type|class|enum) (\w+)/gm)].map(
      ([, name]) => ({ name, file }),
    ),
  );
  expect(types.map(({ name }) => name)).toContain("Roster");
  expect(types.filter((type) => types.some((other) => other !== type && other.name === type.name))).toEqual([]);
});

test("no source files import each other in a circle", () => {
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(circlesIn(["a"], (file) => (file === "a" ? ["b"] : ["a"]))).toEqual(["a → b → a"]);
  expect(circlesIn(files, importsOf)).toEqual([]);
});
