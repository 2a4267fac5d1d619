import { freshCopy } from "./corpus/install.ts";
import { selectPackages } from "./corpus/packages.ts";
import { describeCost, measureTsc, measureTyperung } from "./measure.ts";
import { printTable } from "./table.ts";

const folders = process.argv.slice(2);

printTable(
  selectPackages(folders.length > 0 ? folders : ["matrix-js-sdk"]).map((item) => {
    const folder = freshCopy(item, "fix-cost");
    const tsc = measureTsc(folder);
    const fix = measureTyperung(["fix"], folder);
    if (fix.status !== 0 && fix.status !== 1) throw new Error(fix.output);
    return {
      package: item.folder,
      "tsc --noEmit": describeCost(tsc),
      "typerung fix": describeCost(fix),
      "CPU ratio": (fix.cpuSeconds / tsc.cpuSeconds).toFixed(1),
    };
  }),
);
