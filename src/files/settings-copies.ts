/** The name of the add-in's document setting. */
export const SETTING_NAME = "mdgp";

/**
 * The add-in stores the settings as a document setting, and the other editions on a hidden sheet, so a workbook may
 * hold two copies. Formats 1 and 2 have no time: between two such, an edition keeps its `own`, as it always did.
 */
export function newerCopy(own: string | undefined, other: string | undefined): string | undefined {
  if (own === undefined || other === undefined) return own ?? other;
  const [ours, theirs] = [stampOf(own), stampOf(other)];
  // A damaged copy of our own is kept, so that the user hears of it and it is not overwritten.
  if (!ours || !theirs) return own;
  return (theirs.format - ours.format || theirs.savedAt - ours.savedAt) > 0 ? other : own;
}

function stampOf(json: string): { format: number; savedAt: number } | undefined {
  try {
    const { format, savedAt } = JSON.parse(json);
    return typeof format === "number" ? { format, savedAt: Number(savedAt) || 0 } : undefined;
  } catch {
    return undefined;
  }
}
