// Compiles the solver's inner loops twice: to WebAssembly with SIMD, and to plain JavaScript for
// hosts that refuse that. Both become modules, so that no front has to fetch a file.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const FOLDER = "src/solver/kernel";
const OPTIONS = "-O3 --runtime stub --importMemory --noExportMemory --noAssert --uncheckedBehavior always";

async function compile(features) {
  let binary;
  const { error, stderr } = await asc.main(
    [`${FOLDER}/assembly/index.as.ts`, "--outFile", "kernel.wasm", ...`${OPTIONS} ${features}`.split(" ")],
    { writeFile: (_name, bytes) => void (binary = bytes) },
  );
  if (error) throw new Error(stderr.toString());
  return binary;
}

/** An unchanged file is left alone, since a check may be reading it. */
function write(path, text) {
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

const simd = await compile("--enable simd");
write(`${FOLDER}/simd.generated.ts`, `export const SIMD_BINARY: number[] = [${simd.join(",")}];\n`);

const plain = binaryen.readBinary(await compile("--disable bulk-memory,sign-extension,nontrapping-f2i"));
plain.setFeatures(binaryen.Features.MutableGlobals);
// Binaryen wraps its factory function in a module with one shared instance. Each grouping needs its own.
const [factory] = plain.emitAsmjs().match(/^function asmFunc\(imports\) \{$.*?^\}$/ms);
write(
  `${FOLDER}/plain.generated.ts`,
  `// @ts-nocheck\nexport const instantiatePlain: (imports: object) => unknown = ${factory};\n`,
);
