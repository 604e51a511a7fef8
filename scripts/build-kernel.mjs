// Compiles the solver's SIMD loops, and embeds them in a module so that no front has to fetch a file.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const options = ["-O3", "--enable", "simd", "--runtime", "stub", "--importMemory", "--noExportMemory", "--noAssert"];
const { error, stderr } = await asc.main(["src/solver/simd/kernel.as.ts", "--outFile", "kernel.wasm", ...options], {
  writeFile(_name, bytes) {
    writeFileSync(
      "src/solver/simd/binary.generated.ts",
      `export const SIMD_BINARY: number[] = [${bytes.join(",")}];\n`,
    );
  },
});
if (error) throw new Error(stderr.toString());
