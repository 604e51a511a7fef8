export const METHODS = ["auto", "so", "t-lcw", "lcw", "lsga"] as const;
export type Method = (typeof METHODS)[number];
