export const WORK_PER_TRADE = 330;
