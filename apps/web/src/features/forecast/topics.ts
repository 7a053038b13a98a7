/** Whatever can move a date, or make the forecast out of date. */
export const DATE_TOPICS = ["FORECAST", "ORDERS", "HEATS", "MASTER_DATA", "SETTINGS"] as const;
