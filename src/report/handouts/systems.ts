export const IMPORT_SYSTEMS = ["canvas", "moodle", "zoom", "blackboard"] as const;
export type ImportSystem = (typeof IMPORT_SYSTEMS)[number];
