import { format, say } from "../../../common/language";
import { formatMean } from "../../../report/balance";
import type { Column } from "../../../roster/roster";
import { levelCounts } from "../../../roster/scale";

/** swatches.css has this many hues, and as many shades from low to high. */
const HUES = 7;
const SHADES = 5;
const BANDS = 4;

/** One entry of the legend. Its `sign` tells it from the others without colour. */
export interface Swatch {
  label: string;
  sign: string;
  className: string;
}

export interface Colouring {
  legend: Swatch[];
  /** None for a blank, and several in a column of options. */
  swatchesOf: (person: number) => Swatch[];
}

/** The labels' first letter, or first two, where those tell them apart. Else their numbers. */
function signsOf(labels: string[]): string[] {
  const starts = [1, 2].map((length) => labels.map((label) => [...label].slice(0, length).join("").trim()));
  return starts.find((signs) => new Set(signs).size === labels.length) ?? labels.map((_, at) => String(at + 1));
}

function byValue(data: Parameters<typeof levelCounts>[0]): Colouring {
  const totals = levelCounts(data);
  const filled = [...totals.keys()].filter((code) => data.levels[code].key !== "" && totals[code] > 0);
  const shown = filled.sort((a, b) => totals[b] - totals[a]).slice(0, HUES);
  const signs = signsOf(shown.map((code) => data.levels[code].label));
  const swatches = new Map(
    shown.map((code, at) => [code, { label: data.levels[code].label, sign: signs[at], className: `hue-${at}` }]),
  );
  const other = { label: say("Other"), sign: "…", className: "hue-other" };
  return {
    legend: [...swatches.values(), ...(filled.length > shown.length ? [other] : [])],
    swatchesOf: (person) => {
      const codes = "codes" in data ? [data.codes[person]] : data.choices[person];
      return [
        ...new Set(codes.filter((code) => data.levels[code].key !== "").map((code) => swatches.get(code) ?? other)),
      ];
    },
  };
}

/** A few values get a shade each. More are cut into bands of about equally many people, and a tie is never cut. */
function byBand(column: Column, numbers: Float64Array): Colouring {
  const { data } = column;
  const sorted = numbers.filter((number) => !Number.isNaN(number)).sort();
  const values = [...new Set(sorted)];
  const isFew = values.length <= SHADES;
  const quantiles = Array.from(
    { length: BANDS },
    (_, band) => sorted[Math.ceil(((band + 1) * sorted.length) / BANDS) - 1],
  );
  const tops = isFew ? values : [...new Set(quantiles)];
  const show = (value: number): string =>
    data.type === "ordered" ? data.levels[value].label : format(formatMean(column, value));
  const labels = tops.map((top, band) => {
    const bottom = values[band === 0 ? 0 : values.indexOf(tops[band - 1]) + 1];
    return bottom === top ? show(top) : say("{bottom} to {top}", { bottom: show(bottom), top: show(top) });
  });
  const signs = isFew ? signsOf(labels) : labels.map((_, band) => String(band + 1));
  const legend = labels.map((label, band) => ({
    label,
    sign: signs[band],
    className: `shade-${Math.round((band * (SHADES - 1)) / Math.max(1, tops.length - 1))}`,
  }));
  return {
    legend,
    swatchesOf: (person) =>
      Number.isNaN(numbers[person]) ? [] : [legend[tops.findIndex((top) => numbers[person] <= top)]],
  };
}

export function colouringOf(column: Column): Colouring {
  const { data } = column;
  return "numbers" in data ? byBand(column, data.numbers) : byValue(data);
}
