/** Whether Office's theme is dark; undefined where this Excel does not tell. */
export function isOfficeDark(): boolean | undefined {
  try {
    const color = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(Office.context.officeTheme.bodyBackgroundColor);
    return color ? color.slice(1).reduce((total, channel) => total + parseInt(channel, 16), 0) < 3 * 128 : undefined;
  } catch {
    return undefined;
  }
}
