const KEY = "mdgp-keeps-classes";

/** Asking the database would create it, so the user's choice has a place of its own. */
export function keepsClasses(): boolean {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    // A browser that denies storage has none of ours.
    return false;
  }
}

export function setKeepsClasses(keeps: boolean): void {
  if (keeps) localStorage.setItem(KEY, "yes");
  else localStorage.removeItem(KEY);
}
